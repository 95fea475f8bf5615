import { isSlice } from "../arrays/kinds.js";
import { reject } from "../checks.js";
import type { Indexed, Slice, Sortable } from "../types.js";
import { compareBy } from "./comparator.js";
import { type CheckedOrder, DEFAULT_ORDER } from "./options.js";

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
  /** No value has this kind. It stands for an element past the end of a tuple. */
  Ended,
}

/** Deeper than any real key, and far from any engine's stack limit. */
const MAX_DEPTH = 256;

/** The time of a date from any realm; `undefined` for any other value, and for a date behind a plain `Proxy`. */
export function timeOf(value: unknown): number | undefined {
  try {
    return value instanceof Date || {}.toString.call(value) === "[object Date]"
      ? (value as Date).getTime()
      : undefined;
  } catch {
    return undefined;
  }
}

/** Whether `value` is a date whose time can be read. */
export function isDate(value: unknown): value is Date {
  return timeOf(value) !== undefined;
}

/** Whether `value` is an array or a typed array that stands for its elements. Arrow's decimals stand for a number. */
export function isTuple(value: unknown): value is Slice {
  return isSlice(value) && !(Symbol.toPrimitive in value);
}

export function isMissingKind(kind: Kind): boolean {
  return kind > Kind.Tuple;
}

/** The kind of any value. */
export function kindOf(value: unknown): Kind {
  if (typeof value === "number") return Number.isNaN(value) ? Kind.NaN : Kind.Number;
  if (typeof value === "string") return Kind.String;
  if (typeof value === "bigint") return Kind.Number;
  if (typeof value === "boolean") return Kind.Boolean;
  if (value === undefined) return Kind.Undefined;
  if (value === null) return Kind.Null;
  if (isTuple(value)) return Kind.Tuple;
  const time = timeOf(value);
  if (time === undefined) return Kind.Unsortable;
  return Number.isNaN(time) ? Kind.NaN : Kind.Date;
}

/** Throws on entering a tuple that already lies within `depth` others, if that is too deep. */
export function checkDepth(depth: number): void {
  if (depth >= MAX_DEPTH) throw RangeError(`arrays are cyclic or nested deeper than ${MAX_DEPTH}`);
}

/** The kind of a value, which must be in natural order unless `order` has a `compare`. It does not look into tuples. */
function sortableKind(value: unknown, order: CheckedOrder, source?: string): Kind {
  const kind = kindOf(value);
  if (kind !== Kind.Unsortable) return kind;
  const isPromise = typeof (value as PromiseLike<unknown>).then === "function";
  if (order.compare && !isPromise) return kind;
  const expected = isPromise
    ? "ready (sortByCachedKeyAsync awaits promises)"
    : "a boolean, number, bigint, Date, string or array (else give ByKey a primitive key, or order.compare)";
  return reject(source ? `${order.subject} in ${source}` : order.subject, expected, value);
}

/**
 * Throws unless `value` is sortable throughout, so that an error does not depend on which pairs meet. Returns its kind.
 *
 * @param source - The argument that it came from, where there are several.
 */
export function checkSortable(value: unknown, order: CheckedOrder, source?: string, depth = 0): Kind {
  const kind = sortableKind(value, order, source);
  if (kind === Kind.Tuple && !order.compare) {
    checkDepth(depth);
    const tuple = value as unknown[];
    // Unlike `tuple[i]`, `at` never makes an engine convert a tuple of integers, which would double the time of a sort.
    for (let i = 0; i < tuple.length; i++)
      if (typeof tuple.at(i) !== "number") checkSortable(tuple[i], order, source, depth + 1);
  }
  return kind;
}

/** Two keys under all the options of an `order`, where they lie within `depth` tuples. Only the sign of the result matters. */
export function compareInOrder(a: unknown, b: unknown, order: CheckedOrder, depth = 0): number {
  // Most pairs are two numbers or two strings.
  if (order.compare === undefined) {
    const sign = order.descending ? -1 : 1;
    if (typeof a === "number" && typeof b === "number") {
      if (a < b) return -sign;
      if (a > b) return sign;
      if (a === b) return 0;
    } else if (typeof a === "string" && typeof b === "string") return a === b ? 0 : a < b ? -sign : sign;
  }
  return compareByKind(a, b, order, depth);
}

/** Whether `a` comes strictly before `b`. For two numbers or two strings that is one comparison, which a loop can inline. */
export function isBefore(a: unknown, b: unknown, order: CheckedOrder): boolean {
  if (order.compare === undefined) {
    if (typeof a === "number" && typeof b === "number") {
      if (order.descending ? a > b : a < b) return true;
      if (order.descending ? a <= b : a >= b) return false;
    } else if (typeof a === "string" && typeof b === "string") return order.descending ? a > b : a < b;
  }
  return compareByKind(a, b, order, 0) < 0;
}

/**
 * A number that rises along an order, for a key that is a number or, with `areDates`, a date. A loop can keep it in a local
 * variable, and compare it in place. For any other key it is `NaN`, and only the functions above can tell.
 *
 * @param sign - The `numberSign` of the order.
 */
export function numberInOrder(key: unknown, sign: number, areDates: boolean): number {
  if (typeof key === "number") return areDates === true ? NaN : sign * key;
  return areDates === true ? sign * timeInRealm(key) : NaN;
}

/** The time of a date of this realm, or `NaN`. */
function timeInRealm(key: unknown): number {
  try {
    return key instanceof Date ? key.getTime() : NaN;
  } catch {
    return NaN;
  }
}

function compareByKind(a: unknown, b: unknown, order: CheckedOrder, depth: number): number {
  // Of the other pairs, most are two blank cells or two dates.
  if (a === null && b === null) return 0;
  const sign = order.descending ? -1 : 1;
  if (a instanceof Date && order.compare === undefined) {
    const lead = timeInRealm(a) - timeInRealm(b);
    if (!Number.isNaN(lead)) return lead < 0 ? -sign : lead > 0 ? sign : 0;
  }
  const left = sortableKind(a, order);
  const right = sortableKind(b, order);
  const missingSide = order.missing === "first" ? -1 : 1;
  if (isMissingKind(left)) return isMissingKind(right) ? left - right : missingSide;
  if (isMissingKind(right)) return -missingSide;
  if (order.compare) return sign * compareBy(order.compare, a, b, sign * missingSide);
  if (left !== right) return sign * (left - right);
  if (left === Kind.Date) return sign * ((a as Date).getTime() - (b as Date).getTime());
  if (left === Kind.Tuple) return compareTuples(a as Indexed, b as Indexed, order, depth);
  if ((a as number) < (b as number)) return -sign;
  return (a as number) > (b as number) ? sign : 0;
}

/** The options hold for each element, as they do for levels. A prefix is the lesser. */
function compareTuples(a: Indexed, b: Indexed, order: CheckedOrder, depth: number): number {
  checkDepth(depth);
  for (let i = 0; i < a.length && i < b.length; i++) {
    const result = compareInOrder(a[i], b[i], order, depth + 1);
    if (result) return result;
  }
  return order.descending ? b.length - a.length : a.length - b.length;
}

/** Whether `value` is `NaN`, an invalid date, `null` or `undefined`. */
export function isMissing(value: unknown): boolean {
  return isMissingKind(kindOf(value));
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
 */
export function compare(a: Sortable, b: Sortable): number {
  return Math.sign(compareInOrder(a, b, DEFAULT_ORDER));
}
