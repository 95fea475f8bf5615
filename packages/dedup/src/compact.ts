// Both copy the numbers of a private block that differ from the one before them to `out`, and count them;
// -1 for a block that they cannot take. Neither branches on the repeats, which no processor could predict.

/** For 32-bit integers. They stay integers, and so cannot widen the array that they go back into. */
export function compactIntegers(block: unknown[], out: number[], previous: number): number {
  let count = 0;
  let last = previous === block[0] ? previous | 0 : ~(block[0] as number);
  for (let i = 0; i < block.length; i++) {
    const value = block[i];
    if (typeof value !== "number" || !Object.is(value | 0, value)) return -1;
    out[count] = value | 0;
    count += +((value | 0) !== last);
    last = value | 0;
  }
  return count;
}

/** For any numbers but `NaN`. */
export function compactFloats(block: ArrayLike<unknown>, out: Float64Array, previous: number): number {
  let count = 0;
  for (let i = 0; i < block.length; i++) {
    const value = block[i];
    if (typeof value !== "number" || Number.isNaN(value)) return -1;
    out[count] = value;
    count += +(value !== previous);
    previous = value;
  }
  return count;
}
