import type { TypedArray } from "@x/core-kernels";

/** What a search reads: an array of `T`, or any typed array. */
export type ReadonlySlice<T = unknown> = readonly T[] | TypedArray;

/** What `for await` reads. */
export type AsyncSource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;
