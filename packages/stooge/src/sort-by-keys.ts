import type { Slice } from "@x/core-kernels";
import {
  compareInOrder,
  compareKeys,
  isFrozen,
  type Level,
  rejectFrozen,
  swap,
} from "@x/core-kernels/internal";

/** Sorts `v` by `keys`, a private array with the keys of each element, one for each of `levels`. */
export function sortByKeys(v: Slice, keys: unknown[][], levels: Level[]): void {
  // Comparing a key with itself finds any unsortable part of it before the first write.
  levels.forEach(({ order }, depth) => {
    if (!order.compare && keys.length > 1)
      for (const key of keys) compareInOrder(key[depth], key[depth], order);
  });
  // Nearly every pair is in order already. For numbers that is seen here at once; `NaN` stands for the rest.
  const { compare, descending } = levels[0].order;
  const sign = levels.length > 1 || compare ? NaN : descending ? -1 : 1;
  const numbers = Float64Array.from(keys, ([key]) => (typeof key === "number" ? sign * key : NaN));
  stoogeOnNumbers(numbers, 0, keys.length - 1, (i, j) => {
    if (!(compareKeys(levels, keys[i], keys[j]) > 0)) return;
    if (isFrozen(v)) rejectFrozen(v);
    swap(v, i, j);
    swap(keys, i, j);
    const held = numbers[i];
    numbers[i] = numbers[j];
    numbers[j] = held;
  });
}

/** The recursion of ./recursion.ts, calling `order` only for a pair that `numbers` does not clear. */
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
