import type { Key, Order } from "@x/core-kernels";

/** A comparator that may answer `undefined` or `NaN`: the pair cannot be compared, and so is not sorted. */
export type PartialComparator<T> = (a: T, b: T) => number | bigint | undefined;

/** Whether ties count as sorted. */
export interface Strictness {
  /** No ties. Default `false`. */
  strict?: boolean | undefined;
}

/** The order to check. Without `missing`, `NaN` and invalid dates cannot be compared with anything. */
export interface CheckOrder extends Order, Strictness {}

/** The order to check for a key that gives a `K`. */
export interface KeyCheckOrder<K> extends CheckOrder {
  /** Replaces natural order for the keys that are not missing. */
  compare?: PartialComparator<NonNullable<K>> | undefined;
}

/** A `Level` whose `compare` may find that two keys cannot be compared. */
export type CheckLevel<T> =
  | Key<T>
  | (Order & { key: Key<T>; compare?: undefined })
  | (Order & { key: Key<T, unknown>; compare: PartialComparator<any> });

/** One key that gives a `K`, or a list of such levels. */
export type CheckKeys<T, K> = Key<T, K> | readonly CheckLevel<T>[];
