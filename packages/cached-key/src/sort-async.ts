import type { KeyOrder, Slice } from "@x/core-kernels";
import {
  checkLevels,
  checkPosition,
  checkSlice,
  reject,
  snapshotAll,
  sortByLevels,
} from "@x/core-kernels/internal";
import { awaitKeys, reasonOf } from "./await-keys.js";
import type { AsyncKeys, AsyncOptions } from "./types.js";

/** Enough to hide the latency of files and requests, and far below any limit on open ones. */
const DEFAULT_CONCURRENCY = 16;

/**
 * Sorts `v` in place by keys that may return promises, and returns a promise of `v`. Keys start in index order,
 * `concurrency` at a time, and ties keep their input order whichever key arrives first. O(n log n) at worst.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item) => key` that may return a promise, or a list of
 * levels. A level is a name, a function or `{ key, descending?, missing?, compare? }`, and decides only the ties of
 * those before it.
 * @param options - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order; `concurrency` is the most
 * keys that are awaited at once, by default 16; `signal` aborts the sort. Beside levels, it gives their defaults.
 * @throws Rejects, with `v` untouched and no more keys started: at the first key that fails, on an abort,
 * on a bad argument, or if `v` changed meanwhile.
 * @example
 * ```ts
 * import { sortByCachedKeyAsync } from "@x/cached-key";
 *
 * await sortByCachedKeyAsync(["bb", "c"], async (s) => s.length, { concurrency: 4 }); // => ["c", "bb"]
 * ```
 */
export async function sortByCachedKeyAsync<V extends Slice, K = any>(
  v: V,
  keys: AsyncKeys<V[number], K>,
  options?: KeyOrder<K> & AsyncOptions,
): Promise<V> {
  const array = checkSlice(v);
  const levels = checkLevels(keys, options, ["descending", "missing", "compare", "concurrency", "signal"]);
  const { concurrency = DEFAULT_CONCURRENCY, signal } = options ?? {};
  checkPosition("options.concurrency", concurrency, 1, Infinity);
  if (signal !== undefined && typeof signal?.addEventListener !== "function")
    reject("options.signal", "an AbortSignal", signal);
  if (signal?.aborted) throw reasonOf(signal);
  if (array.length < 2) return v;

  const items = snapshotAll<unknown>(array);
  const columns = await awaitKeys(
    items,
    levels.map((level) => level.key),
    concurrency,
    signal,
  );
  if (signal?.aborted) throw reasonOf(signal);
  checkUnchanged(snapshotAll<unknown>(checkSlice(v)), items);
  // A sort calls each level's key once per element, in the input's order.
  const awaited = levels.map(({ order }, depth) => {
    let index = 0;
    return { key: () => columns[depth][index++], order };
  });
  sortByLevels(checkSlice(v), awaited);
  return v;
}

/** Writing the old elements back over new ones would lose those. */
function checkUnchanged(now: unknown[], before: unknown[]): void {
  if (now.length !== before.length) {
    throw Error(`the length of v changed from ${before.length} to ${now.length} while its keys were awaited`);
  }
  const index = now.findIndex((item, i) => !Object.is(item, before[i]));
  if (index >= 0) throw Error(`v[${index}] changed while the keys of v were awaited`);
}
