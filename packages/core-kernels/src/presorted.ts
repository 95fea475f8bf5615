/** Random input passes each with a chance of one in three. */
const SAMPLES = 12;
/** With triples that span a 64th of the input, more than about ten runs go to the radix sort. */
const STRIDE_SHIFT = 7;

/** Whether a few scattered triples nearly all rise or fall. A guess, for choosing between two correct sorts. */
export function looksPresorted<T>(
  keys: T,
  isBefore: (keys: T, i: number, j: number) => boolean,
  length: number,
): boolean {
  const stride = length >>> STRIDE_SHIFT || 1;
  let turns = 0;
  for (let sample = 0; sample < SAMPLES && turns < 2; sample++) {
    const i = Math.floor(((length - 2 * stride) * (sample + 0.3)) / SAMPLES) + stride;
    if (isBefore(keys, i, i - stride) !== isBefore(keys, i + stride, i)) turns++;
  }
  return turns < 2;
}
