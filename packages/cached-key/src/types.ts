import type { Sortable } from "@x/core-kernels";
import type { LevelOf } from "@x/core-kernels/internal";

/** A value, or a promise of it. */
export type Awaitable<K> = K | PromiseLike<K>;

/** A level whose key may return a promise. */
export type AsyncLevel<T, K = unknown> = LevelOf<T, Awaitable<Sortable>, K, Awaitable<K>>;

/** Any number of such levels. */
export type AsyncLevels<T, A, B, C, D> = readonly [
  AsyncLevel<T, A>?,
  AsyncLevel<T, B>?,
  AsyncLevel<T, C>?,
  AsyncLevel<T, D>?,
  ...AsyncLevel<T>[],
];

/** What `sortByCachedKeyAsync` takes beside an order. */
export interface AsyncOptions {
  /** The most keys that are awaited at once: a positive integer or `Infinity`. Default 16. */
  concurrency?: number | undefined;
  /** Aborting it rejects the sort with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The sorted array, or what the comparator threw. */
export type SortResult<V> = { ok: true; value: V } | { ok: false; error: unknown };

/** The sorted array, or what a callback threw with the index of the element: -1 if it was a `compare`. */
export type KeySortResult<V> = { ok: true; value: V } | { ok: false; error: unknown; index: number };
