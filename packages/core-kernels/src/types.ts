// The types of arrays, keys and orders in the signatures of every package.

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

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. A value that gives `NaN` even with itself counts as missing. */
export type Comparator<T> = (a: T, b: T) => number | bigint;

/** The direction of natural order, and the place of missing values in it. */
export interface Order {
  /** Flips each comparison, so ties keep their order. Missing values stay where `missing` puts them. */
  descending?: boolean | undefined;
  /** Where `NaN`, invalid dates, `null` and `undefined` go. A sort's default is `"last"`. */
  missing?: "first" | "last" | undefined;
}

/** The name, index or symbol of a property that `T` has, or any member of that union. */
export type Name<T> = keyof T | (T extends unknown ? keyof T : never);

/** Gives the value by which an item is ordered: a function, or the name of a property. */
export type Key<T, K = Sortable> = Name<T> | ((item: T) => K);

/** One entry in a list of keys: a key, or `{ key, descending?, missing?, compare? }`. With `compare`, the key may be of any type. */
export type Level<T> =
  | Key<T>
  | (Order & { key: Key<T>; compare?: undefined })
  | (Order & { key: Key<T, unknown>; compare: Comparator<any> });

/** Another name for `Level`. A list of levels whose keys are all names is plain JSON. */
export type NamedLevel<T> = Level<T>;

/** One key that gives a `K`, or a list of levels, each of which decides only the ties of those before it. */
export type Keys<T, K = Sortable> = Key<T, K> | readonly Level<T>[];

/** The order of a key that gives a `K`; or beside a list of levels, their defaults. */
export interface KeyOrder<K> extends Order {
  /** Replaces natural order for the keys that are not missing. */
  compare?: Comparator<NonNullable<K>> | undefined;
}

/** `T`, in a place from which the compiler infers nothing. TypeScript has its own `NoInfer` only from 5.4 on. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** The shape that every array and typed array has. */
export interface Indexed<T = unknown> {
  readonly length: number;
  [index: number]: T;
}
