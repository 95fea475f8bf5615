import type { Key, Order, Sortable } from "@x/core-kernels";

/** A key in natural order, returned as `S`, or a key of type `K`, returned as `R`, with its own comparator. */
type LevelOf<T, S, K, R> =
  | Key<T, S>
  | (Order & { key: Key<T, S>; compare?: undefined })
  | (Order & { key: Key<T, R>; compare(a: NonNullable<K>, b: NonNullable<K>): number | bigint });

/** A value, or a promise of it. */
export type Awaitable<K> = K | PromiseLike<K>;

/** One level of a sort: a key function, or `{ key, descending?, missing?, compare? }`. */
export type Level<T, K = unknown> = LevelOf<T, Sortable, K, K>;

/** A level whose key may return a promise. */
export type AsyncLevel<T, K = unknown> = LevelOf<T, Awaitable<Sortable>, K, Awaitable<K>>;

/** Any number of levels. Naming the first four key types lets an inline `compare` infer its parameters. */
export type Levels<T, A, B, C, D> = readonly [
  Level<T, A>?,
  Level<T, B>?,
  Level<T, C>?,
  Level<T, D>?,
  ...Level<T>[],
];

/** The same for keys that may return promises. */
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
