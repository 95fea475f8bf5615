import type { Key, Order } from "@x/core-kernels";
import { checkKey, checkOrder, checkSlice, isDate, itself, reject } from "@x/core-kernels/internal";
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
 * {@link nearest} by a key, which is called only for the elements that the search visits. O(log n).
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

  // The second search may visit the same elements, and a key is called once for each.
  const visited = new Map<number, Point>();
  const pointAt = (i: number): Point => {
    if (!visited.has(i) && i >= 0 && i < array.length) visited.set(i, pointOf("each value", keyOf(array[i])));
    return visited.get(i);
  };
  const firstNotBefore = (bound: number | bigint, hi: number): number => {
    for (let lo = 0; lo < hi; ) {
      const mid = lo + ((hi - lo) >>> 1);
      const value = pointAt(mid);
      if (value === undefined ? missing === "first" : descending ? value > bound : value < bound)
        lo = mid + 1;
      else hi = mid;
    }
    return hi;
  };

  const index = firstNotBefore(point, array.length);
  const before = pointAt(index - 1);
  const after = pointAt(index);
  if (before === undefined) return after === undefined ? -1 : index;
  return after !== undefined && distance(after, point) < distance(before, point)
    ? index
    : firstNotBefore(before, index - 1);
}

function pointOf(name: string, value: unknown): Point {
  const point = isDate(value) ? value.getTime() : (value ?? NaN);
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
