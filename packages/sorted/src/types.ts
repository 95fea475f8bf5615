import type { TypedArray } from "@x/core-kernels";
import type { Uninferred } from "@x/core-kernels/internal";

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

/** All values of the primitive type of `K`. */
type Widened<K> = K extends string ? string : K extends number | bigint ? number | bigint : never;

/** What a search looks for: a key of type `K`, a missing key, or beside levels an array of keys. */
export type Target<K> = Uninferred<K | Widened<K>> | readonly unknown[] | null | undefined;

/** What `keysOf` gives for a `T`: the result of a key function, the value of a named property, or an array for levels. */
export type KeyValue<T, Given> = Given extends (item: never) => infer K
  ? K
  : Given extends readonly unknown[]
    ? unknown[]
    : T extends unknown
      ? Given extends keyof T
        ? T[Given]
        : undefined
      : never;
