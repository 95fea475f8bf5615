// What `/lite` has in place of accelerators/index.ts.

export function firstReader(): undefined {}
export function offerAll(): undefined {}
export function pageOfTyped(): undefined {}
