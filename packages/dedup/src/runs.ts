import type { KeyOrder } from "@x/core-kernels";
import { checkGrownLength, checkIterable, orEmpty } from "@x/core-kernels/internal";
import { finderOf, naturalRepeats, type Repeats, repeatsBy, runsOfKeys } from "./repeats.js";
import type { RepeatKeys } from "./types.js";

/**
 * A lazy iterator over the runs of consecutive repeats, each a new non-empty array. It reads one item past the run that
 * it gives, so it works on endless input. O(n) time, and memory for one run.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { runs } from "@x/dedup";
 *
 * [...runs([1, 1, 2, 1])]; // => [[1, 1], [2], [1]]
 * ```
 */
export function runs<T>(items: Iterable<T>): Generator<T[], void, undefined> {
  checkIterable(items);
  return runsOf(items, naturalRepeats());
}

/**
 * Returns a lazy iterator of runs, each a new array. A run goes on while `same(current, previous)` is true of two
 * neighbours. O(n) time, and memory for one run.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param same - `(current, previous) => boolean`: whether the run goes on.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { runsBy } from "@x/dedup";
 *
 * [...runsBy([1, 2, 4], (x, before) => x === before + 1)]; // => [[1, 2], [4]]
 * ```
 */
export function runsBy<T>(
  items: Iterable<T>,
  same: (current: T, previous: T) => boolean,
): Generator<T[], void, undefined> {
  checkIterable(items);
  return runsOf(items, repeatsBy(same), true);
}

/**
 * Returns a lazy iterator of the runs of consecutive items with equal keys, each a new array. Keys that tie under
 * their `compare` are the same. O(n) time, and memory for one run.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, compare? }`. Items are the same if their keys are at every level.
 * @param order - The order of an earlier sort. Only its `compare` is used: keys that tie under it are the same.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { runsByKey } from "@x/dedup";
 *
 * [...runsByKey(["a", "b", "cc"], "length")]; // => [["a", "b"], ["cc"]]
 * ```
 */
export function runsByKey<T, K = any>(
  items: Iterable<T>,
  keys: RepeatKeys<T, K>,
  order?: KeyOrder<K>,
): Generator<T[], void, undefined> {
  checkIterable(items);
  return runsOf(items, runsOfKeys(keys, order));
}

function* runsOf<T>(
  items: Iterable<T>,
  repeats: Repeats,
  ofNeighbour?: boolean,
): Generator<T[], void, undefined> {
  const goesOn = finderOf(repeats, ofNeighbour);
  let run: T[] = [];
  for (const item of orEmpty(items)) {
    if (!goesOn(item) && run.length) {
      yield run;
      run = [];
    }
    checkGrownLength(run.push(item));
  }
  if (run.length) yield run;
}
