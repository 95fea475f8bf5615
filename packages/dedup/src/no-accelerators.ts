// What `/lite` has in place of accelerators/index.ts.

export function partitionNumbers(): undefined {}
