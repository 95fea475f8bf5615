// What `/lite` has in place of accelerators/index.ts.

export function prefixByLevel(): undefined {}
export function sortedPrefix(): undefined {}
