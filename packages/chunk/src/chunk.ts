import { RopeChunk } from "./rope-chunk.js";

/** An array or a typed array of `T`. */
type Indexed<T> = ArrayLike<T> & Iterable<T>;

/** `Uint8Array<ArrayBuffer>`, in a spelling that TypeScript before 5.7 accepts too. */
type Bytes = ReturnType<Uint8Array["slice"]>;

/**
 * An immutable, persistent sequence. Versions share structure, and nothing done to one changes another.
 * "Pieces" are the arrays that a chunk is made of.
 *
 * A member that takes a function throws a `TypeError` if
 * it gets none. One that must build a plain array of more than 2²⁷ elements throws a `RangeError`, as does a
 * size past `Number.MAX_SAFE_INTEGER`.
 *
 * @example
 * ```ts
 * import { Chunk } from "@x/chunk";
 *
 * const base = Chunk.of(1, 2);
 * base.append(3).prepend(0).toArray(); // => [0, 1, 2, 3]
 * base.toArray(); // => [1, 2]
 * ```
 */
export interface Chunk<out T> extends Iterable<T> {
  /** This chunk followed by `value`. O(1). @group Grow */
  append<U = T>(value: U): Chunk<T | U>;
  /** `value` followed by this chunk. O(1). @group Grow */
  prepend<U = T>(value: U): Chunk<T | U>;
  /** This chunk followed by another; if one is known to be empty, the other itself. O(1). @group Grow */
  concat<U = T>(chunk: Chunk<U>): Chunk<T | U>;

  /** A lazy `map`, O(1) to make. `f` runs at the first read, once per element; if it throws, the next read starts over. @group Lazy */
  transform<U>(f: (value: T, index: number) => U): Chunk<U>;
  /** A lazy `flatMap`, by the rules of `transform`. O(1) to make. @group Lazy */
  transformFlatten<U>(f: (value: T, index: number) => Chunk<U>): Chunk<U>;
  /** Runs the pending transforms now, and returns this chunk. O(n), once. @group Lazy */
  materialize(): Chunk<T>;

  /** The number of elements. O(1), once pending transforms have run. @group Read */
  readonly size: number;
  /** Whether `size` is 0. O(1), once pending transforms have run. @group Read */
  readonly isEmpty: boolean;
  /** The element at `index`; a `RangeError` outside the chunk. Amortized O(log pieces). @group Read */
  get(index: number): T;
  /** As an array's `at`: a negative index counts from the end, and one outside gives `undefined`. Amortized O(log pieces). @group Read */
  at(index: number): T | undefined;
  /** The first element, or `undefined`. Amortized O(log pieces). @group Read */
  first(): T | undefined;
  /** The last element, or `undefined`. Amortized O(log pieces). @group Read */
  last(): T | undefined;

  /** As an array's `slice`, but sharing the pieces. Amortized O(log pieces). @group Cut */
  slice(start?: number, end?: number): Chunk<T>;
  /** The first `n` elements. In all cuts by count, `n` is truncated and clamped, and `NaN` is 0. Amortized O(log pieces). @group Cut */
  take(n: number): Chunk<T>;
  /** All but the first `n` elements. Amortized O(log pieces). @group Cut */
  drop(n: number): Chunk<T>;
  /** The last `n` elements. Amortized O(log pieces). @group Cut */
  takeRight(n: number): Chunk<T>;
  /** All but the last `n` elements. Amortized O(log pieces). @group Cut */
  dropRight(n: number): Chunk<T>;
  /** `[take(n), drop(n)]`. Amortized O(log pieces). @group Cut */
  splitAt(n: number): [Chunk<T>, Chunk<T>];

  /** As an array's `with`: `value` in place of the element at `index`, or a `RangeError`. Amortized O(log pieces). @group Edit */
  with<U = T>(index: number, value: U): Chunk<T | U>;
  /** As an array's `toSpliced`: `items` in place of `deleteCount` elements from `start` on. Amortized O(log pieces), and the items. @group Edit */
  toSpliced<U = T>(start: number, deleteCount?: number, ...items: U[]): Chunk<T | U>;

  /**
   * A range, whose positions are as in `slice`, as bytes. If it lies in one `Uint8Array`, this is a view of that, which
   * must not be written to; else it is a copy, as by `toBytes`. Amortized O(log pieces) for a view.
   * @group Bytes
   */
  subarray(start?: number, end?: number): Uint8Array;
  /** `subarray` as a `DataView`, to read numbers from. Amortized O(log pieces) for a view. @group Bytes */
  toDataView(start?: number, end?: number): DataView;

  /** The elements from first to last. O(n). @group Walk */
  [Symbol.iterator](): IterableIterator<T>;
  /** The elements from last to first. O(n). @group Walk */
  reverseIterator(): IterableIterator<T>;
  /** Calls `f` on each element in order. O(n). @group Walk */
  forEach(f: (value: T, index: number) => void): void;
  /** Folds from the left. O(n). @group Walk */
  reduce<S>(f: (state: S, value: T, index: number) => S, initial: S): S;
  /** The first element of the type that `f` tests for, or `undefined`. O(n). @group Walk */
  find<U extends T>(f: (value: T, index: number) => value is U): U | undefined;
  /** The first element that passes `f`, or `undefined`. O(n). @group Walk */
  find(f: (value: T, index: number) => unknown): T | undefined;
  /** The index of the first element that passes `f`, or -1. O(n). @group Walk */
  findIndex(f: (value: T, index: number) => unknown): number;
  /** Whether all elements pass `f`. O(n). @group Walk */
  every(f: (value: T, index: number) => unknown): boolean;
  /** Whether any element passes `f`. O(n). @group Walk */
  some(f: (value: T, index: number) => unknown): boolean;
  /** Whether this chunk begins with `items`, compared as by `equals`. Text among typed-array elements is a `TypeError`. O(m) for m items; for text, up to O(n). @group Walk */
  startsWith(items: Iterable<unknown>): boolean;
  /**
   * The first index, from `from` on, at which `items` occur in a row, or -1. `from` is as in an array's `indexOf`. Text
   * among typed-array elements is a `TypeError`. O(n + m) for m items.
   * @group Walk
   */
  indexOfSlice(items: Iterable<unknown>, from?: number): number;
  /** Whether the elements are pairwise the same: by default as in a `Set`, and nested chunks by `equals`. O(n). @group Walk */
  equals<U>(chunk: Chunk<U>, same?: (a: T, b: U) => boolean): boolean;
  /** A 32-bit integer that equal chunks share. Objects other than chunks all hash alike. Not for storing. O(n). @group Walk */
  hashCode(): number;

  /** The results of `f`, computed now. O(n). @group Derive */
  map<U>(f: (value: T, index: number) => U): Chunk<U>;
  /** The elements of the type that `f` tests for. O(n). @group Derive */
  filter<U extends T>(f: (value: T, index: number) => value is U): Chunk<U>;
  /** The elements that pass `f`. O(n). @group Derive */
  filter(f: (value: T, index: number) => unknown): Chunk<T>;
  /** The results of `f` that are not `undefined`. O(n). @group Derive */
  filterMap<U>(f: (value: T, index: number) => U | undefined): Chunk<U>;
  /** The chunks that `f` returns, concatenated. O(n). @group Derive */
  flatMap<U>(f: (value: T, index: number) => Chunk<U>): Chunk<U>;
  /** Maps with a running state, and returns the last state with the results. O(n). @group Derive */
  mapAccumulate<S, U>(state: S, f: (state: S, value: T) => readonly [S, U]): [S, Chunk<U>];
  /** `initial` and the state after each element: one more than `size`. O(n). @group Derive */
  scanLeft<S>(initial: S, f: (state: S, value: T) => S): Chunk<S>;
  /** `scanLeft`, with its last state apart, as the `initial` of a next chunk. O(n). @group Derive */
  scanLeftCarry<S>(initial: S, f: (state: S, value: T) => S): [Chunk<S>, S];
  /** Pairs of elements, as many as the shorter chunk has. O(n). @group Derive */
  zip<U>(chunk: Chunk<U>): Chunk<[T, U]>;
  /** `f` of each pair of elements, as many as the shorter chunk has. O(n). @group Derive */
  zipWith<U, R>(chunk: Chunk<U>, f: (a: T, b: U) => R): Chunk<R>;
  /** Each element with its index. O(n). @group Derive */
  zipWithIndex(): Chunk<[T, number]>;

  /** A fresh array of the elements. O(n). @group Convert */
  toArray(): T[];
  /** Adds the elements to the end of `array`, and returns it. O(n). @group Convert */
  pushTo<A extends unknown[]>(this: Chunk<A[number]>, array: A): A;
  /** Writes the elements to `target` from `offset` on, and returns it. An array grows; a typed array must have room. O(n). @group Convert */
  copyTo<A extends { length: number; [index: number]: unknown }>(
    this: Chunk<A[number]>,
    target: A,
    offset?: number,
  ): A;
  /** An equal chunk in one fresh array of its own, which lets go of whatever the pieces belonged to. O(n). @group Convert */
  compact(): Chunk<T>;
  /** An equal chunk whose `get` is O(1): this one if it already is, else `compact()`. @group Convert */
  toIndexed(): Chunk<T>;
  /** The elements as a range of one array, which is shared where possible: do not write to it. O(n) at most. @group Convert */
  toArraySlice(): { array: Readonly<ArrayLike<T>>; offset: number; length: number };
  /** Non-empty arrays that add up to the chunk. Typed ones are views, which must not be written to; the others are copies. O(n) at most. @group Convert */
  pieces(): IterableIterator<Indexed<T>>;
  /** A fresh `Uint8Array`; a `RangeError` for an element that is no integer from 0 to 255. O(n). @group Convert */
  toBytes(): Bytes;
  /** As an array's `join`. O(n). @group Convert */
  join(separator?: string): string;
  /** `toArray()`, so that `JSON.stringify` writes an array. O(n). @group Convert */
  toJSON(): T[];
  /** Like `Chunk(1, 2, 3)`. O(n). @group Convert */
  toString(): string;
}

/**
 * The ways to make a chunk. Each throws a `TypeError` for an argument of the wrong kind, and a `RangeError` for a size
 * or a range that cannot be.
 *
 * @example
 * ```ts
 * import { Chunk } from "@x/chunk";
 *
 * Chunk.concat([Chunk.of(1), Chunk.constant(0, 2)]).toArray(); // => [1, 0, 0]
 * ```
 */
export const Chunk: {
  /** The chunk of no elements. O(1). @group Make */
  empty<T = never>(): Chunk<T>;
  /** A chunk of the arguments. O(n). @group Make */
  of<T>(...values: T[]): Chunk<T>;
  /** A copy of `items`. A typed array stays unboxed. O(n). @group Make */
  from<T>(items: Iterable<T>): Chunk<T>;
  /** A view of `[start, end)` of an array or a typed array, which must not change afterwards. O(1). @group Make */
  wrap<T>(v: Indexed<T>, start?: number, end?: number): Chunk<T>;
  /** `value`, `size` times. O(1). @group Make */
  constant<T>(value: T, size: number): Chunk<T>;
  /** All the chunks in one flat copy, unboxed if their pieces are typed arrays of one kind. O(n). @group Make */
  concat<T>(chunks: Iterable<Chunk<T>>): Chunk<T>;
  /** Whether `value` is a chunk, from any copy or version of this package. O(1). @group Make */
  isChunk(value: unknown): value is Chunk<unknown>;
} = RopeChunk;
