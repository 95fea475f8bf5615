// What `/lite` has in place of accelerators/index.ts.

export function search(): undefined {}
export function searchAll(): undefined {}
