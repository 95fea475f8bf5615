// The door to the accelerator, which declines by returning `false`.
import type { Level } from "@x/core-kernels/internal";

/** Below this length, a sort takes microseconds either way. */
const NUMBERS_LENGTH = 16;

/**
 * The same steps as the plain recursion, for one level of keys. Nearly every pair is in order already, and for
 * numbers that is seen here without a call.
 *
 * @param orderPair - Swaps two elements and their keys if they are out of order, and says whether they were.
 */
export function stooge(
  keys: unknown[][],
  levels: Level[],
  orderPair: (i: number, j: number) => boolean,
): boolean {
  const { compare, descending } = levels[0].order;
  if (keys.length < NUMBERS_LENGTH || levels.length > 1 || compare) return false;
  // `NaN` stands for any other key.
  const numbers = Float64Array.from(keys, ([key]) =>
    typeof key === "number" ? (descending ? -key : key) : NaN,
  );
  stoogeOnNumbers(numbers, 0, keys.length - 1, (i, j) => {
    if (orderPair(i, j)) [numbers[i], numbers[j]] = [numbers[j], numbers[i]];
  });
  return true;
}

/** The recursion of ../recursion.ts, calling `order` only for a pair that `numbers` does not clear. */
function stoogeOnNumbers(
  numbers: Float64Array,
  i: number,
  j: number,
  order: (i: number, j: number) => void,
): void {
  if (i < j && !(numbers[i] <= numbers[j])) order(i, j);
  if (j - i > 2) {
    const third = ((j - i + 1) / 3) | 0;
    stoogeOnNumbers(numbers, i, j - third, order);
    stoogeOnNumbers(numbers, i + third, j, order);
    stoogeOnNumbers(numbers, i, j - third, order);
  } else if (j - i === 2) {
    // Two thirds of all calls would be for these pairs.
    if (!(numbers[i] <= numbers[i + 1])) order(i, i + 1);
    if (!(numbers[i + 1] <= numbers[j])) order(i + 1, j);
    if (!(numbers[i] <= numbers[i + 1])) order(i, i + 1);
  }
}
