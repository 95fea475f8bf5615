import type { TypedArray } from "@x/core-kernels";

/** What a search reads: an array of `T`, or any typed array. */
export type ReadonlySlice<T = unknown> = readonly T[] | TypedArray;

/** What `for await` reads. */
export type AsyncSource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;

/** A value that has a distance to others, or a missing one. A date counts as its time. */
export type Measurable = number | bigint | Date | null | undefined;

/** Any iterable of sources. An array is named too, since the compiler infers nothing from one through `Iterable` alone. */
export type Sources<Source> = readonly Source[] | Iterable<Source>;

/** An element of either of two arrays. */
export type Either<A extends ReadonlySlice, B extends ReadonlySlice> = A[number] | B[number];
