import type { Order, Sortable } from "@x/core-kernels";
import type { Rules } from "@x/core-kernels/internal";

/** A comparator that may answer `undefined` or `NaN`: the pair cannot be compared, and so is not sorted. */
export type PartialComparator<T> = (a: T, b: T) => number | bigint | undefined;

/** Whether ties count as sorted. */
export interface Strictness {
  /** No ties. Default `false`. */
  strict?: boolean | undefined;
}

/** The order to check. Without `missing`, a missing value cannot be compared with anything. */
export interface CheckOrder extends Order, Strictness {}

/** The order to check for keys that natural order covers. */
export interface KeyCheckOrder<K> extends CheckOrder {
  /** Replaces natural order for the keys that are not missing. */
  compare?: PartialComparator<NonNullable<K>> | undefined;
}

/** The order to check for keys of any type. */
export interface CustomCheckOrder<K> extends CheckOrder {
  /** Orders the keys that are not missing. */
  compare: PartialComparator<NonNullable<K>>;
}

/** The rules of a check, whose `compare` may find that two keys cannot be compared. */
export interface Checking extends Rules<Sortable, number | bigint | undefined, false> {}
