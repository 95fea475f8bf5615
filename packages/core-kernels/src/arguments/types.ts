/** Any typed array, `Buffer` and kinds newer than the project's `lib` included. */
export interface TypedArray extends ArrayBufferView, Iterable<number | bigint> {
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
  [index: number]: number | bigint;
}

/** What the in-place functions work on: an array of `T`, or any typed array. */
export type Slice<T = unknown> = T[] | TypedArray;

/** The values that natural order covers. */
export type Sortable =
  | boolean
  | number
  | bigint
  | Date
  | string
  | readonly Sortable[]
  | TypedArray
  | null
  | undefined;

/** Negative if `a` comes first, positive if `b` does, zero or `NaN` for a tie. */
export type Comparator<T> = (a: T, b: T) => number | bigint;

/** Gives the value by which an element is ordered. */
export type Key<T, K = Sortable> = (item: T, index: number) => K;

/** The direction of natural order, and the place of missing values in it. */
export interface Order {
  /** Flips each comparison, so ties keep their order. Missing values stay where `missing` puts them. */
  descending?: boolean | undefined;
  /** Where `NaN`, invalid dates, `null` and `undefined` go. A sort's default is `"last"`. */
  missing?: "first" | "last" | undefined;
}

/** The order of keys that natural order covers. */
export interface KeyOrder<K> extends Order {
  /** Replaces natural order for the keys that are not missing. */
  compare?: Comparator<NonNullable<K>> | undefined;
}

/** The order of keys of any type, which must bring their own comparator. */
export interface CustomOrder<K> extends Order {
  /** Orders the keys that are not missing. */
  compare: Comparator<NonNullable<K>>;
}

declare const advice: unique symbol;

/** `Sortable`, with advice for the compiler to quote. No value has the second type. */
type SortableOr<Advice> = Sortable | { readonly [advice]: Advice };

/** `Sortable` as the type of a key. The detour keeps the compiler from showing this name in place of the advice. @deprecated Use `Keys`. */
export type SortableKey = [SortableOr<"return a primitive key, or give order.compare">][0];

/** The shape that every array and typed array has. */
export interface Indexed<T = unknown> {
  readonly length: number;
  [index: number]: T;
}

/** A key in natural order, returned as `S`; or a key of type `K`, returned as `R`, whose comparator gives `Result`. */
export type LevelOf<T, S, K, R, Result = number | bigint> =
  | Key<T, S>
  | (Order & { key: Key<T, S>; compare?: undefined })
  | (Order & { key: Key<T, R>; compare(a: NonNullable<K>, b: NonNullable<K>): Result });

/** One level of an order: a key function, or `{ key, descending?, missing?, compare? }`. */
export type Level<T, K = unknown> = LevelOf<T, Sortable, K, K>;

/**
 * Any number of levels without names.
 *
 * @deprecated Use `Keys`.
 */
export type Levels<T, A, B, C, D, Result = number | bigint> = readonly [
  LevelOf<T, Sortable, A, A, Result>?,
  LevelOf<T, Sortable, B, B, Result>?,
  LevelOf<T, Sortable, C, C, Result>?,
  LevelOf<T, Sortable, D, D, Result>?,
  ...LevelOf<T, Sortable, unknown, unknown, Result>[],
];
