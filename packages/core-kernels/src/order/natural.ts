import { reject, tagOf } from "../arguments/errors.js";
import { asComparator } from "../arguments/habits.js";
import { checkResult } from "../arguments/inputs.js";
import type { CheckedOrder } from "../arguments/order.js";
import type { Indexed, Sortable } from "../arguments/types.js";
import { isSlice } from "../arrays/kinds.js";

/** The classes of value, in natural order. From `NaN` on they are the missing values. */
export enum Rank {
  Unsortable,
  Boolean,
  Number,
  Date,
  String,
  Tuple,
  NaN,
  Null,
  Undefined,
}

/** Deeper than any real key, and far from any engine's stack limit. */
const MAX_DEPTH = 256;

/** Whether `value` is a date, from any realm, whose time can be read. Behind a plain `Proxy` it cannot. */
export function isDate(value: unknown): value is Date {
  if (!(value instanceof Date) && tagOf(value) !== "Date") return false;
  try {
    (value as Date).getTime();
    return true;
  } catch {
    return false;
  }
}

/** The class of any value. */
export function rankOf(value: unknown): Rank {
  if (typeof value === "number") return Number.isNaN(value) ? Rank.NaN : Rank.Number;
  if (typeof value === "string") return Rank.String;
  if (typeof value === "bigint") return Rank.Number;
  if (typeof value === "boolean") return Rank.Boolean;
  if (value === undefined) return Rank.Undefined;
  if (value === null) return Rank.Null;
  if (isSlice(value)) return Rank.Tuple;
  if (!isDate(value)) return Rank.Unsortable;
  return Number.isNaN(value.getTime()) ? Rank.NaN : Rank.Date;
}

/** The class of a key, which must be sortable unless it `hasCompare`. */
function sortableRank(value: unknown, hasCompare?: unknown): Rank {
  return rankOf(value) || checkUnsortable(value, hasCompare);
}

function checkUnsortable(value: unknown, hasCompare: unknown): Rank {
  if (typeof (value as PromiseLike<unknown>).then === "function") {
    reject("a key", "ready (sortByCachedKeyAsync awaits promises)", value);
  }
  const expected =
    "a boolean, number, bigint, Date, string or array (else give ByKey a primitive key, or order.compare)";
  return hasCompare ? Rank.Unsortable : reject("a sorted value or key", expected, value);
}

/** Throws on entering a tuple that already lies within `depth` others, if that is too deep. */
export function checkDepth(depth: number): void {
  if (depth >= MAX_DEPTH) throw RangeError(`arrays are cyclic or nested deeper than ${MAX_DEPTH}`);
}

/** Throws unless `value` is sortable throughout, so that an error does not depend on which pairs meet. */
export function checkSortable(value: unknown, depth = 0): Rank {
  const rank = sortableRank(value);
  if (rank === Rank.Tuple) {
    checkDepth(depth);
    const tuple = value as Indexed;
    for (let i = 0; i < tuple.length; i++)
      if (typeof tuple[i] !== "number") checkSortable(tuple[i], depth + 1);
  }
  return rank;
}

/** Natural order of two values of one `rank`, which lie within `depth` tuples. Only the sign of the result matters. */
function compareAlike(a: unknown, b: unknown, rank: Rank, depth: number): number {
  if (rank > Rank.Tuple) return 0;
  if (rank === Rank.Date) return (a as Date).getTime() - (b as Date).getTime();
  if (rank < Rank.Tuple) return (a as string) < (b as string) ? -1 : +((a as string) > (b as string));
  checkDepth(depth);
  const left = a as Indexed;
  const right = b as Indexed;
  for (let i = 0; i < left.length && i < right.length; i++) {
    const result = compareNested(left[i], right[i], depth + 1);
    if (result) return result;
  }
  return left.length - right.length;
}

/** Natural order of any two values, which lie within `depth` tuples. */
export function compareNested(a: unknown, b: unknown, depth = 0): number {
  const rank = sortableRank(a);
  return rank - sortableRank(b) || compareAlike(a, b, rank, depth);
}

/** Two keys under all the options of an `order`. `NaN` only where `order.compare` returns it. */
export function compareInOrder(a: unknown, b: unknown, order: CheckedOrder): number {
  // Most pairs are two numbers or two strings.
  if (order.compare === undefined) {
    const sign = order.descending === true ? -1 : 1;
    if (typeof a === "number" && typeof b === "number") {
      if (a < b) return -sign;
      if (a > b) return sign;
      if (a === b) return 0;
    } else if (typeof a === "string" && typeof b === "string") return a < b ? -sign : a === b ? 0 : sign;
  }
  return compareOthers(a, b, order);
}

function compareOthers(a: unknown, b: unknown, { descending, missing, compare }: CheckedOrder): number {
  const left = sortableRank(a, compare);
  const right = sortableRank(b, compare);
  const missingCount = +(left > Rank.Tuple) + +(right > Rank.Tuple);
  const result =
    compare && !missingCount ? checkResult(compare(a, b)) : left - right || compareAlike(a, b, left, 0);
  return (missingCount ? missingCount < 2 && missing === "first" : descending) ? -result : result;
}

/** Whether `value` is `NaN`, an invalid date, `null` or `undefined`. */
export function isMissing(value: unknown): boolean {
  return rankOf(value) > Rank.Tuple;
}

/**
 * Natural order as a comparator: booleans, numbers and bigints, dates, strings, arrays, then `NaN`,
 * `null` and `undefined`. Nothing is coerced. O(1), or the shared prefix of two strings or arrays.
 *
 * @returns -1, 0 or 1.
 * @throws `TypeError` on meeting any other value; `RangeError` on arrays nested deeper than 256.
 * @example
 * ```ts
 * import { compare } from "@x/core-kernels";
 *
 * ["a", NaN, 10, 9n].sort(compare); // => [9n, 10, "a", NaN]
 * ```
 * @function
 */
export const compare: (a: Sortable, b: Sortable) => number = /* @__PURE__ */ asComparator(
  function compare(a, b) {
    return Math.sign(compareNested(a, b));
  },
);
