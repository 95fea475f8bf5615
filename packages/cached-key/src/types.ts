import type { Comparator, Key, Level, Order, Sortable, TypedArray } from "@x/core-kernels";

/** A value, or a promise of it. */
export type Awaitable<K> = K | PromiseLike<K>;

/** `AbortSignal`; or as much of it as is used, in a project that has neither the DOM's types nor Node's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Declared } }
  ? Declared
  : {
      readonly aborted: boolean;
      readonly reason?: unknown;
      addEventListener(type: "abort", listener: () => void): void;
      removeEventListener(type: "abort", listener: () => void): void;
    };

/** What `sortByCachedKeyAsync` takes beside an order. */
export interface AsyncOptions {
  /** The most keys that are awaited at once: a positive integer or `Infinity`. Default 16. */
  concurrency?: number | undefined;
  /** Aborting it rejects the sort with the signal's reason. */
  signal?: Signal | undefined;
}

/** The sorted array, or what the comparator threw. */
export type SortResult<V> = { ok: true; value: V } | { ok: false; error: unknown };

/** The sorted array, or what a callback threw with the index of the element: -1 if it was a `compare`. */
export type KeySortResult<V> = { ok: true; value: V } | { ok: false; error: unknown; index: number };

/** What `rank` takes beside an order. */
export interface RankOptions {
  /**
   * The rank of items that tie, under SciPy's names. For 10, 20, 20, 30: `"min"`, the default, gives 1, 2, 2, 4; `"max"`
   * 1, 3, 3, 4; `"dense"` 1, 2, 2, 3; `"average"` 1, 2.5, 2.5, 4; and `"ordinal"` 1, 2, 3, 4.
   */
  ties?: "min" | "max" | "dense" | "average" | "ordinal" | undefined;
}

/** What `argsort` and `argsortColumns` take beside an order. */
export interface ArgsortOptions {
  /** An array of the same length as the input, to fill and return in place of a new one. */
  out?: Uint32Array | undefined;
}

/** A `Level` whose key may return a promise. */
export type AsyncLevel<T> =
  | Level<T>
  | Key<T, Awaitable<Sortable>>
  | (Order & { key: Key<T, Awaitable<Sortable>>; compare?: undefined });

/** `Keys` that may return promises. */
export type AsyncKeys<T, K> = Key<T, Awaitable<K>> | readonly AsyncLevel<T>[];

/** One column of a table: its values, alone or with their order. Values outside natural order need a `compare`. */
export type Column =
  | readonly Sortable[]
  | TypedArray
  | (Order & { values: readonly Sortable[] | TypedArray; compare?: undefined })
  | (Order & { values: ArrayLike<unknown>; compare: Comparator<any> });

/** What `take` returns: `Out`, if there is one; else an array of the elements of `V`, or a typed array of its kind. */
export type Taken<V, Out> = Out extends object
  ? Out
  : V extends readonly (infer T)[]
    ? T[]
    : V extends { slice(): infer Copy }
      ? Copy
      : V;
