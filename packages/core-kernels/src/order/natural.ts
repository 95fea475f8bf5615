import { isSlice } from "../arrays/kinds.js";
import { checkResult, reject } from "../checks.js";
import type { Indexed, Sortable } from "../types.js";
import { asComparator } from "./misuse.js";
import type { CheckedOrder } from "./options.js";

/** The kinds of value, in natural order. From `NaN` on they are the missing values. */
export enum Kind {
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
  if (!(value instanceof Date) && {}.toString.call(value) !== "[object Date]") return false;
  try {
    (value as Date).getTime();
    return true;
  } catch {
    return false;
  }
}

/** The kind of any value. */
export function kindOf(value: unknown): Kind {
  if (typeof value === "number") return Number.isNaN(value) ? Kind.NaN : Kind.Number;
  if (typeof value === "string") return Kind.String;
  if (typeof value === "bigint") return Kind.Number;
  if (typeof value === "boolean") return Kind.Boolean;
  if (value === undefined) return Kind.Undefined;
  if (value === null) return Kind.Null;
  if (isSlice(value)) return Kind.Tuple;
  if (!isDate(value)) return Kind.Unsortable;
  return Number.isNaN(value.getTime()) ? Kind.NaN : Kind.Date;
}

/** The kind of a key, which must be sortable unless it `hasCompare`. */
function sortableKind(value: unknown, hasCompare?: unknown): Kind {
  const kind = kindOf(value);
  if (kind) return kind;
  if (typeof (value as PromiseLike<unknown>).then === "function") {
    reject("a key", "ready (sortByCachedKeyAsync awaits promises)", value);
  }
  const expected =
    "a boolean, number, bigint, Date, string or array (else give ByKey a primitive key, or order.compare)";
  return hasCompare ? Kind.Unsortable : reject("a sorted value or key", expected, value);
}

/** Throws on entering a tuple that already lies within `depth` others, if that is too deep. */
export function checkDepth(depth: number): void {
  if (depth >= MAX_DEPTH) throw RangeError(`arrays are cyclic or nested deeper than ${MAX_DEPTH}`);
}

/** Throws unless `value` is sortable throughout, so that an error does not depend on which pairs meet. */
export function checkSortable(value: unknown, depth = 0): Kind {
  const kind = sortableKind(value);
  if (kind === Kind.Tuple) {
    checkDepth(depth);
    const tuple = value as unknown[];
    // Unlike `tuple[i]`, `at` never makes an engine convert a tuple of integers, which would double the time of a sort.
    for (let i = 0; i < tuple.length; i++)
      if (typeof tuple.at(i) !== "number") checkSortable(tuple[i], depth + 1);
  }
  return kind;
}

/** The order of two numbers or of two strings, which most pairs are, times `sign`; else `undefined`. */
function compareDirectly(a: unknown, b: unknown, sign: number): number | undefined {
  if (typeof a === "number" && typeof b === "number")
    return a < b ? -sign : a > b ? sign : a === b ? 0 : undefined;
  return typeof a === "string" && typeof b === "string" ? (a < b ? -sign : a === b ? 0 : sign) : undefined;
}

/** Natural order of two values of one `kind`, which lie within `depth` tuples. Only the sign of the result matters. */
function compareAlike(a: unknown, b: unknown, kind: Kind, depth: number): number {
  if (kind > Kind.Tuple) return 0;
  if (kind === Kind.Date) return (a as Date).getTime() - (b as Date).getTime();
  if (kind < Kind.Tuple) return (a as string) < (b as string) ? -1 : +((a as string) > (b as string));
  checkDepth(depth);
  const left = a as Indexed;
  const right = b as Indexed;
  for (let i = 0; i < left.length && i < right.length; i++) {
    const result = compareDirectly(left[i], right[i], 1) ?? compareNested(left[i], right[i], depth + 1);
    if (result) return result;
  }
  return left.length - right.length;
}

/** Natural order of any two values, which lie within `depth` tuples. */
export function compareNested(a: unknown, b: unknown, depth = 0): number {
  const kind = sortableKind(a);
  return kind - sortableKind(b) || compareAlike(a, b, kind, depth);
}

/** Two keys under all the options of an `order`. `NaN` only where `order.compare` returns it. */
export function compareInOrder(a: unknown, b: unknown, order: CheckedOrder): number {
  const direct =
    order.compare === undefined ? compareDirectly(a, b, order.descending === true ? -1 : 1) : undefined;
  return direct ?? compareOthers(a, b, order);
}

function compareOthers(a: unknown, b: unknown, { descending, missing, compare }: CheckedOrder): number {
  const left = sortableKind(a, compare);
  const right = sortableKind(b, compare);
  const missingCount = +(left > Kind.Tuple) + +(right > Kind.Tuple);
  const result =
    compare && !missingCount ? checkResult(compare(a, b)) : left - right || compareAlike(a, b, left, 0);
  return (missingCount ? missingCount < 2 && missing === "first" : descending) ? -result : result;
}

/** Whether `value` is `NaN`, an invalid date, `null` or `undefined`. */
export function isMissing(value: unknown): boolean {
  return kindOf(value) > Kind.Tuple;
}

/**
 * Natural order as a comparator: booleans, numbers and bigints, dates, strings, arrays, then `NaN`,
 * `null` and `undefined`. Nothing is coerced. O(1), or the shared prefix of two strings or arrays.
 *
 * @returns -1, 0 or 1.
 * @param a - A boolean, number, bigint, date, string, array of those, or missing value.
 * @param b - The value to compare it with.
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
