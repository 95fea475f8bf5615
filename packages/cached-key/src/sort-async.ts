import type { CustomOrder, Key, KeyName, KeyOrder, Slice, Sortable } from "@x/core-kernels";
import type { LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { checkPosition, checkSlice, reject, snapshotAll, sortByLevels } from "@x/core-kernels/internal";
import { awaitKeys, reasonOf } from "./await-keys.js";
import { checkLevels } from "./levels.js";
import type { AsyncLevels, AsyncOptions, Awaitable } from "./types.js";

/** Enough to hide the latency of files and requests, and far below any limit on open ones. */
const DEFAULT_CONCURRENCY = 16;

/** `sortByCachedKeyAsync` for keys of any type, ordered by `options.compare`. */
export function sortByCachedKeyAsync<V extends Slice, K, N = unknown>(
  v: V,
  keys: Key<V[number], Awaitable<K>> | Named<V[number], N>,
  options: CustomOrder<ValueOf<V[number], N, K>> & AsyncOptions,
): Promise<V>;
/** `sortByCachedKeyAsync` by several levels. A later one decides only ties; `options` gives the levels' defaults. */
export function sortByCachedKeyAsync<
  V extends Slice,
  A,
  B,
  C,
  D,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(
  v: V,
  keys: AsyncLevels<V[number], A, B, C, D, E, F, G, H>,
  options?: LevelsOrder & AsyncOptions,
): Promise<V>;
/**
 * `sortByCachedKey` for keys that may return promises. Keys start in index order, `concurrency` at a time,
 * and ties keep their input order whichever key arrives first. O(n log n) at worst.
 *
 * @throws Rejects, with `v` untouched and no more keys started: at the first key that fails, on an abort,
 * on a bad argument, or if `v` changed meanwhile.
 * @example
 * ```ts
 * import { sortByCachedKeyAsync } from "@x/cached-key";
 *
 * await sortByCachedKeyAsync(["bb", "c"], async (s) => s.length, { concurrency: 4 }); // => ["c", "bb"]
 * ```
 */
export function sortByCachedKeyAsync<V extends Slice, K extends SortableKey>(
  v: V,
  keys: Key<V[number], Awaitable<K>> | KeyName<V[number], Awaitable<Sortable>>,
  options?: KeyOrder<K> & AsyncOptions,
): Promise<V>;
export async function sortByCachedKeyAsync(
  v: Slice,
  keys: unknown,
  options?: KeyOrder<never> & AsyncOptions,
): Promise<Slice> {
  const array = checkSlice(v);
  const levels = checkLevels(keys, options);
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
  const awaited = levels.map(({ order }, depth) => ({
    key: (_item: unknown, i: number) => columns[depth][i],
    order,
  }));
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
