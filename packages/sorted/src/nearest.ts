import type { Key, Order } from "@x/core-kernels";
import { checkKey, checkOrder, checkSlice, isDate, itself, reject } from "@x/core-kernels/internal";
import { middleOf } from "./search.js";
import type { Measurable, ReadonlySlice } from "./types.js";

/** A place on the number line, or `undefined` for a missing value. */
type Point = number | bigint | undefined;

/**
 * The index of the value closest to `target`, in a `v` that is in natural order; the first, if several are as close.
 * It is -1 if `target` is missing, or all values are. Dates count as their time. O(log n).
 *
 * @param v - An array or a typed array that is sorted in the given order.
 * @param target - The number, bigint or date to come close to.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `TypeError` for a value that is no number, bigint, date or missing value, or a bad argument.
 * @example
 * ```ts
 * import { nearest } from "@x/sorted";
 *
 * nearest([10, 20, 40, null], 29); // => 1
 * ```
 */
export function nearest(v: ReadonlySlice<Measurable>, target: Measurable, order?: Order): number {
  return nearestByKey(v, target, itself, order);
}

/**
 * Returns the index of the element of the sorted `v` whose key is closest to `target`, or -1 if every key is missing.
 * O(log n).
 *
 * @param v - An array or a typed array that is sorted in the given order.
 * @param target - The number, bigint or date to come close to.
 * @param key - The name of a property, or a function `(item) => key`, that gives a number, a bigint or a
 * date.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `TypeError` for a value that is no number, bigint, date or missing value, or a bad argument.
 * @example
 * ```ts
 * import { nearestByKey } from "@x/sorted";
 *
 * nearestByKey([{ at: new Date(0) }, { at: new Date(60_000) }], 45_000, "at"); // => 1
 * ```
 */
export function nearestByKey<V extends ReadonlySlice>(
  v: V,
  target: Measurable,
  key: Key<V[number], Measurable>,
  order?: Order,
): number {
  const array = checkSlice(v);
  const keyOf = checkKey(key);
  const { descending, missing } = checkOrder(order);
  const point = pointOf("target", target);
  if (point === undefined) return -1;

  const isBeforePoint = (value: Point, bound: number | bigint): boolean =>
    value === undefined ? missing === "first" : descending ? value > bound : value < bound;
  let before: Point;
  let after: Point;
  // Where the first element that equals `before` lies. None between the two has been visited, so no key is called twice.
  let runFrom = 0;
  let runTo = 0;
  let lo = 0;
  for (let hi = array.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    const value = pointOf("each value", keyOf(array[mid]));
    if (isBeforePoint(value, point)) {
      if (before === undefined || isBeforePoint(before, value ?? before)) {
        runFrom = lo;
        runTo = mid;
      }
      before = value;
      lo = mid + 1;
    } else {
      after = value;
      hi = mid;
    }
  }
  if (before === undefined) return after === undefined ? -1 : lo;
  if (after !== undefined && distance(after, point) < distance(before, point)) return lo;
  while (runFrom < runTo) {
    const mid = middleOf(runFrom, runTo);
    if (isBeforePoint(pointOf("each value", keyOf(array[mid])), before)) runFrom = mid + 1;
    else runTo = mid;
  }
  return runTo;
}

function pointOf(name: string, value: unknown): Point {
  const point = typeof value === "object" && isDate(value) ? value.getTime() : (value ?? NaN);
  if (typeof point !== "number" && typeof point !== "bigint")
    return reject(name, "a number, a bigint, a Date or missing", value);
  return Number.isNaN(point) ? undefined : point;
}

/** Hermes converts a bigint of more than 64 bits wrongly, but not its text. */
function toNumber(point: number | bigint): number {
  return typeof point === "number" ? point : Number(`${point}`);
}

/** Exact between bigints and whole numbers, and 0 between equal infinities. */
function distance(a: number | bigint, b: number | bigint): number | bigint {
  const isExact = typeof a !== typeof b ? Number.isInteger(a) || Number.isInteger(b) : typeof a === "bigint";
  const difference = isExact ? BigInt(a) - BigInt(b) : toNumber(a) - toNumber(b) || 0;
  return difference < 0 ? -difference : difference;
}
