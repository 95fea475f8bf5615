// What `/lite` has in place of accelerators/index.ts.

export function feed(): undefined {}
export function pageOfTyped(): undefined {}
