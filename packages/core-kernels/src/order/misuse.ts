// Calls that other libraries accept, and that would give a wrong result here without a word.

import { reject } from "../checks.js";
import type { Comparator } from "../types.js";

/** Marks the library's own comparators, so that none passes for a key. It is registered, so that every build finds it. */
export const COMPARATOR: unique symbol = /* @__PURE__ */ Symbol.for("@x/core-kernels/comparator");

/** Marks `compare` as a comparator, and returns it. */
export function asComparator<F extends object>(compare: F): F {
  return Object.defineProperty(compare, COMPARATOR, {});
}

/** The sign of a comparator's result, or `NaN` for a string or an object, which only a key gives. */
function signOf(result: unknown): number {
  return typeof result === "string" || typeof result === "object"
    ? NaN
    : +((result as number) > 0) - +((result as number) < 0);
}

/** Throws if `compare` declares one parameter, as a key does, and answers like one for `a` and `b`. */
export function checkNotKey<T>(
  compare: (a: T, b: T) => unknown,
  a: T,
  b: T,
  ask = compare,
  form = "ByKey",
): void {
  if (compare.length === 1 && signOf(ask(a, b)) !== -signOf(ask(b, a))) {
    reject("compare", `a comparator, not a key (use the ${form} form)`, compare);
  }
}

/**
 * A comparator that gives the first pair that it meets to `checkNotKey`.
 *
 * @param ask - What to call in place of `compare`.
 */
export function checkedAtFirstCall<T>(compare: Comparator<T>, ask: Comparator<T> = compare): Comparator<T> {
  if (compare.length !== 1) return ask;
  let checked = false;
  return (a, b) => {
    if (!checked) checkNotKey(compare, a, b, ask);
    checked = true;
    return ask(a, b);
  };
}

/** Whether `order` spells, in another library's way, a direction other than the one that applies. */
export function saysOtherDirection(order: Record<string, unknown>, descending: boolean): boolean {
  if (Array.isArray(order)) return order.some((each) => each !== (descending ? "desc" : "asc"));
  return (
    !descending &&
    (order.desc === true ||
      order.reverse === true ||
      order.ascending === false ||
      [order.order, order.direction, order.dir, order.sort, order.sortOrder, order.sortDirection].some(
        (word) => (typeof word === "string" ? /^desc/i.test(word) : word === -1),
      ))
  );
}
