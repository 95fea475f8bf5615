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
  /**
   * This chunk followed by `value`. O(1).
   * @param value - The element to add.
   * @group Grow
   */
  append<U = T>(value: U): Chunk<T | U>;
  /**
   * `value` followed by this chunk. O(1).
   * @param value - The element to add.
   * @group Grow
   */
  prepend<U = T>(value: U): Chunk<T | U>;
  /**
   * This chunk followed by another; if one is known to be empty, the other itself. O(1).
   * @param chunk - A chunk of any copy of this package.
   * @throws `TypeError` if `chunk` is no chunk.
   * @group Grow
   */
  concat<U = T>(chunk: Chunk<U>): Chunk<T | U>;

  /**
   * A lazy `map`, O(1) to make. `f` runs at the first read, once per element; if it throws, the next read starts
   * over.
   * @param f - Gets an element and its index, and returns the new element.
   * @group Lazy
   */
  transform<U>(f: (value: T, index: number) => U): Chunk<U>;
  /**
   * A lazy `flatMap`, by the rules of `transform`. O(1) to make.
   * @param f - Gets an element and its index, and returns a chunk.
   * @group Lazy
   */
  transformFlatten<U>(f: (value: T, index: number) => Chunk<U>): Chunk<U>;
  /** Runs the pending transforms now, and returns this chunk. O(n), once. @group Lazy */
  materialize(): Chunk<T>;

  /** The number of elements. O(1), once pending transforms have run. @group Read */
  readonly size: number;
  /** Whether `size` is 0. O(1), once pending transforms have run. @group Read */
  readonly isEmpty: boolean;
  /**
   * The element at `index`; a `RangeError` outside the chunk. Amortized O(log pieces).
   * @param index - A position, from 0.
   * @group Read
   */
  get(index: number): T;
  /**
   * As an array's `at`: a negative index counts from the end, and one outside gives `undefined`. Amortized O(log
   * pieces).
   * @param index - A position, from 0. A negative one counts from the end.
   * @group Read
   */
  at(index: number): T | undefined;
  /** The first element, or `undefined`. Amortized O(log pieces). @group Read */
  first(): T | undefined;
  /** The last element, or `undefined`. Amortized O(log pieces). @group Read */
  last(): T | undefined;

  /**
   * As an array's `slice`, but sharing the pieces. Amortized O(log pieces).
   * @param start - The first position. A negative one counts from the end.
   * @param end - The position after the last. A negative one counts from the end.
   * @group Cut
   */
  slice(start?: number, end?: number): Chunk<T>;
  /**
   * The first `n` elements. Amortized O(log pieces).
   * @param n - A count. It is truncated and clamped, and `NaN` is 0.
   * @group Cut
   */
  take(n: number): Chunk<T>;
  /**
   * All but the first `n` elements. Amortized O(log pieces).
   * @param n - A count. It is truncated and clamped, and `NaN` is 0.
   * @group Cut
   */
  drop(n: number): Chunk<T>;
  /**
   * The last `n` elements. Amortized O(log pieces).
   * @param n - A count. It is truncated and clamped, and `NaN` is 0.
   * @group Cut
   */
  takeRight(n: number): Chunk<T>;
  /**
   * All but the last `n` elements. Amortized O(log pieces).
   * @param n - A count. It is truncated and clamped, and `NaN` is 0.
   * @group Cut
   */
  dropRight(n: number): Chunk<T>;
  /**
   * `[take(n), drop(n)]`. Amortized O(log pieces).
   * @param n - A count. It is truncated and clamped, and `NaN` is 0.
   * @group Cut
   */
  splitAt(n: number): [Chunk<T>, Chunk<T>];

  /**
   * As an array's `with`: `value` in place of the element at `index`, or a `RangeError`. Amortized O(log pieces).
   * @param index - A position, from 0. A negative one counts from the end.
   * @param value - The new element.
   * @group Edit
   */
  with<U = T>(index: number, value: U): Chunk<T | U>;
  /**
   * As an array's `toSpliced`: `items` in place of `deleteCount` elements from `start` on. Amortized O(log pieces),
   * and the items.
   * @param start - The first position. A negative one counts from the end.
   * @param deleteCount - How many elements to remove; if it is left out, all from `start` on.
   * @param items - The elements to insert.
   * @group Edit
   */
  toSpliced<U = T>(start: number, deleteCount?: number, ...items: U[]): Chunk<T | U>;

  /**
   * A range, whose positions are as in `slice`, as bytes. If it lies in one `Uint8Array`, this is a view of that,
   * which must not be written to; else it is a copy, as by `toBytes`. Amortized O(log pieces) for a view.
   * @param start - The first position. A negative one counts from the end.
   * @param end - The position after the last. A negative one counts from the end.
   * @group Bytes
   */
  subarray(start?: number, end?: number): Uint8Array;
  /**
   * `subarray` as a `DataView`, to read numbers from. Amortized O(log pieces) for a view.
   * @param start - The first position. A negative one counts from the end.
   * @param end - The position after the last. A negative one counts from the end.
   * @group Bytes
   */
  toDataView(start?: number, end?: number): DataView;

  /** The elements from first to last. O(n). @group Walk */
  [Symbol.iterator](): IterableIterator<T>;
  /** The elements from last to first. O(n). @group Walk */
  reverseIterator(): IterableIterator<T>;
  /**
   * Calls `f` on each element in order. O(n).
   * @param f - Gets an element and its index.
   * @group Walk
   */
  forEach(f: (value: T, index: number) => void): void;
  /**
   * Folds from the left. O(n).
   * @param f - Gets the state, an element and its index, and returns the next state.
   * @param initial - The first state.
   * @group Walk
   */
  reduce<S>(f: (state: S, value: T, index: number) => S, initial: S): S;
  /**
   * The first element of the type that `f` tests for, or `undefined`. O(n).
   * @param f - Gets an element and its index, and says whether it passes.
   * @group Walk
   */
  find<U extends T>(f: (value: T, index: number) => value is U): U | undefined;
  /**
   * The first element that passes `f`, or `undefined`. O(n).
   * @param f - Gets an element and its index, and says whether it passes.
   * @group Walk
   */
  find(f: (value: T, index: number) => unknown): T | undefined;
  /**
   * The index of the first element that passes `f`, or -1. O(n).
   * @param f - Gets an element and its index, and says whether it passes.
   * @group Walk
   */
  findIndex(f: (value: T, index: number) => unknown): number;
  /**
   * Whether all elements pass `f`. O(n).
   * @param f - Gets an element and its index, and says whether it passes.
   * @group Walk
   */
  every(f: (value: T, index: number) => unknown): boolean;
  /**
   * Whether any element passes `f`. O(n).
   * @param f - Gets an element and its index, and says whether it passes.
   * @group Walk
   */
  some(f: (value: T, index: number) => unknown): boolean;
  /**
   * Whether this chunk begins with `items`, compared as by `equals`. Text among typed-array elements is a
   * `TypeError`. O(m) for m items; for text, up to O(n).
   * @param items - The elements to look for, in a row.
   * @group Walk
   */
  startsWith(items: Iterable<unknown>): boolean;
  /**
   * The first index, from `from` on, at which `items` occur in a row, or -1. `from` is as in an array's `indexOf`.
   * Text among typed-array elements is a `TypeError`. O(n + m) for m items.
   * @param items - The elements to look for, in a row.
   * @param from - The position from which to search. A negative one counts from the end.
   * @group Walk
   */
  indexOfSlice(items: Iterable<unknown>, from?: number): number;
  /**
   * Whether the elements are pairwise the same: by default as in a `Set`, and nested chunks by `equals`. O(n).
   * @param chunk - A chunk of any copy of this package.
   * @param same - Says whether two elements are the same.
   * @group Walk
   */
  equals<U>(chunk: Chunk<U>, same?: (a: T, b: U) => boolean): boolean;
  /** A 32-bit integer that equal chunks share. Objects other than chunks all hash alike. Not for storing. O(n). @group Walk */
  hashCode(): number;

  /**
   * The results of `f`, computed now. O(n).
   * @param f - Gets an element and its index, and returns the new element.
   * @group Derive
   */
  map<U>(f: (value: T, index: number) => U): Chunk<U>;
  /**
   * The elements of the type that `f` tests for. O(n).
   * @param f - Gets an element and its index, and says whether it passes.
   * @group Derive
   */
  filter<U extends T>(f: (value: T, index: number) => value is U): Chunk<U>;
  /**
   * The elements that pass `f`. O(n).
   * @param f - Gets an element and its index, and says whether it passes.
   * @group Derive
   */
  filter(f: (value: T, index: number) => unknown): Chunk<T>;
  /**
   * The results of `f` that are not `undefined`. O(n).
   * @param f - Gets an element and its index, and returns the new element or `undefined`.
   * @group Derive
   */
  filterMap<U>(f: (value: T, index: number) => U | undefined): Chunk<U>;
  /**
   * The chunks that `f` returns, concatenated. O(n).
   * @param f - Gets an element and its index, and returns a chunk.
   * @group Derive
   */
  flatMap<U>(f: (value: T, index: number) => Chunk<U>): Chunk<U>;
  /**
   * Maps with a running state, and returns the last state with the results. O(n).
   * @param state - The first state.
   * @param f - Gets the state and an element, and returns the next state with the new element.
   * @group Derive
   */
  mapAccumulate<S, U>(state: S, f: (state: S, value: T) => readonly [S, U]): [S, Chunk<U>];
  /**
   * `initial` and the state after each element: one more than `size`. O(n).
   * @param initial - The first state.
   * @param f - Gets the state and an element, and returns the next state.
   * @group Derive
   */
  scanLeft<S>(initial: S, f: (state: S, value: T) => S): Chunk<S>;
  /**
   * `scanLeft`, with its last state apart, as the `initial` of a next chunk. O(n).
   * @param initial - The first state.
   * @param f - Gets the state and an element, and returns the next state.
   * @group Derive
   */
  scanLeftCarry<S>(initial: S, f: (state: S, value: T) => S): [Chunk<S>, S];
  /**
   * Pairs of elements, as many as the shorter chunk has. O(n).
   * @param chunk - A chunk of any copy of this package.
   * @group Derive
   */
  zip<U>(chunk: Chunk<U>): Chunk<[T, U]>;
  /**
   * `f` of each pair of elements, as many as the shorter chunk has. O(n).
   * @param chunk - A chunk of any copy of this package.
   * @param f - Gets an element of each chunk, and returns the new element.
   * @group Derive
   */
  zipWith<U, R>(chunk: Chunk<U>, f: (a: T, b: U) => R): Chunk<R>;
  /** Each element with its index. O(n). @group Derive */
  zipWithIndex(): Chunk<[T, number]>;

  /** A fresh array of the elements. O(n). @group Convert */
  toArray(): T[];
  /**
   * Adds the elements to the end of `array`, and returns it. O(n).
   * @param array - A plain array, which grows.
   * @group Convert
   */
  pushTo<A extends unknown[]>(this: Chunk<A[number]>, array: A): A;
  /**
   * Writes the elements to `target` from `offset` on, and returns it. An array grows; a typed array must have room.
   * O(n).
   * @param target - An array or a typed array.
   * @param offset - The first position to write, by default 0.
   * @throws `TypeError` unless `target` is an array or a typed array. `RangeError` if `offset` lies outside it, or a
   * typed array has no room.
   * @group Convert
   */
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
  /**
   * As an array's `join`. O(n).
   * @param separator - What goes between two elements, by default a comma.
   * @group Convert
   */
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
  /**
   * A chunk of the arguments. O(n).
   * @param values - The elements.
   * @group Make
   */
  of<T>(...values: T[]): Chunk<T>;
  /**
   * A copy of `items`. A typed array stays unboxed. O(n).
   * @param items - Any iterable.
   * @group Make
   */
  from<T>(items: Iterable<T>): Chunk<T>;
  /**
   * A view of `[start, end)` of an array or a typed array, which must not change afterwards. O(1).
   * @param v - An array or a typed array.
   * @param start - The first position, by default 0.
   * @param end - The position after the last, by default the length.
   * @throws `TypeError` unless `v` is an array or a typed array. `RangeError` if `start` and `end` are no range
   * within it.
   * @group Make
   */
  wrap<T>(v: Indexed<T>, start?: number, end?: number): Chunk<T>;
  /**
   * `value`, `size` times. O(1).
   * @param value - The element to repeat.
   * @param size - The number of elements.
   * @throws `RangeError` if `size` is negative, fractional or past `Number.MAX_SAFE_INTEGER`.
   * @group Make
   */
  constant<T>(value: T, size: number): Chunk<T>;
  /**
   * All the chunks in one flat copy, unboxed if their pieces are typed arrays of one kind. O(n).
   * @param chunks - Any iterable of chunks.
   * @throws `TypeError` if one of `chunks` is no chunk. `RangeError` if the result is too long for one array.
   * @group Make
   */
  concat<T>(chunks: Iterable<Chunk<T>>): Chunk<T>;
  /**
   * Whether `value` is a chunk, from any copy or version of this package. O(1).
   * @param value - Any value.
   * @group Make
   */
  isChunk(value: unknown): value is Chunk<unknown>;
} = RopeChunk;
