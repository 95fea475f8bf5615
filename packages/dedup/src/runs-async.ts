import type { KeyOrder } from "@x/core-kernels";
import { checkGrownLength } from "@x/core-kernels/internal";
import { type AsyncItems, readAsync } from "./async-items.js";
import { finderOf, naturalRepeats, type Repeats, repeatsBy, runsOfKeys } from "./repeats.js";
import type { RepeatKeys } from "./types.js";

/**
 * Returns an async iterator of the runs of consecutive equal items, each a new array. It reads and closes `items` as
 * `for await` does. O(n) time, and memory for one run.
 *
 * @param items - An async iterable, such as a stream, or a plain one, whose promises are awaited.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { runsAsync } from "@x/dedup";
 *
 * const all = [];
 * for await (const run of runsAsync([1, Promise.resolve(1), 2])) all.push(run);
 * all; // => [[1, 1], [2]]
 * ```
 */
export function runsAsync<T>(items: AsyncItems<T>): AsyncGenerator<T[], void, undefined> {
  return runsOf(items, naturalRepeats());
}

/**
 * Returns an async iterator of runs, each a new array. A run goes on while `same(current, previous)` is true. O(n)
 * time, and memory for one run.
 *
 * @param items - An async iterable, such as a stream, or a plain one, whose promises are awaited.
 * @param same - `(current, previous) => boolean`: whether the run goes on.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { runsAsyncBy } from "@x/dedup";
 *
 * const all = [];
 * for await (const run of runsAsyncBy([1, 2, 4], (x, before) => x === before + 1)) all.push(run);
 * all; // => [[1, 2], [4]]
 * ```
 */
export function runsAsyncBy<T>(
  items: AsyncItems<T>,
  same: (current: T, previous: T) => boolean,
): AsyncGenerator<T[], void, undefined> {
  return runsOf(items, repeatsBy(same), true);
}

/**
 * Returns an async iterator of the runs of consecutive items with equal keys, each a new array. Keys are not awaited.
 * O(n) time, and memory for one run.
 *
 * @param items - An async iterable, such as a stream, or a plain one, whose promises are awaited.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, compare? }`. Items are the same if their keys are at every level.
 * @param order - The order of an earlier sort. Only its `compare` is used: keys that tie under it are the same.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { runsAsyncByKey } from "@x/dedup";
 *
 * const all = [];
 * for await (const run of runsAsyncByKey(["a", "b", "cc"], "length")) all.push(run);
 * all; // => [["a", "b"], ["cc"]]
 * ```
 */
export function runsAsyncByKey<T, K = any>(
  items: AsyncItems<T>,
  keys: RepeatKeys<T, K>,
  order?: KeyOrder<K>,
): AsyncGenerator<T[], void, undefined> {
  return runsOf(items, runsOfKeys(keys, order));
}

function runsOf<T>(
  items: AsyncItems<T>,
  repeats: Repeats,
  ofNeighbour?: boolean,
): AsyncGenerator<T[], void, undefined> {
  return readAsync(items, async function* (source, isStopped) {
    const goesOn = finderOf(repeats, ofNeighbour);
    let run: T[] = [];
    for await (const item of source) {
      if (!goesOn(item) && run.length) {
        yield run;
        run = [];
      }
      checkGrownLength(run.push(item));
    }
    if (run.length && !isStopped()) yield run;
  });
}
