/** Random input passes each with a chance of one in three. */
const SAMPLES = 12;

/** Whether a few scattered triples nearly all rise or fall. A guess, for choosing between two correct sorts. */
export function looksPresorted<T>(
  keys: T,
  isBefore: (keys: T, i: number, j: number) => boolean,
  length: number,
): boolean {
  let turns = 0;
  for (let sample = 0; sample < SAMPLES && turns < 2; sample++) {
    const i = Math.floor(((length - 2) * (sample + 0.3)) / SAMPLES);
    if (isBefore(keys, i + 1, i) !== isBefore(keys, i + 2, i + 1)) turns++;
  }
  return turns < 2;
}
