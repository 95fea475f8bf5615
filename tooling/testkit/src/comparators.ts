import { randomSource } from "./patterns.js";

type Compare = (a: number, b: number) => number;

export const ascending: Compare = (a, b) => a - b;

/** `f`, with the number of its calls so far in `calls`. */
export function counted<A extends unknown[], R>(
  f: (...args: A) => R,
): ((...args: A) => R) & { calls: number } {
  const wrapper = (...args: A): R => {
    wrapper.calls++;
    return f(...args);
  };
  wrapper.calls = 0;
  return wrapper;
}

/** `f`, except that its call number `n`, from 0, throws `error`. */
export function throwingAt<A extends unknown[], R>(
  n: number,
  error: unknown,
  f: (...args: A) => R,
): (...args: A) => R {
  let calls = 0;
  return (...args) => {
    if (calls++ === n) throw error;
    return f(...args);
  };
}

/** Comparators that no order agrees with. */
export function inconsistentComparators(): Record<string, Compare> {
  const random = randomSource(7);
  return {
    random: () => random() - 0.5,
    "mostly less": () => random() - 0.97,
    "always less": () => -1,
    "always greater": () => 1,
    "always NaN": () => NaN,
    "ties are less": (a, b) => (a <= b ? -1 : 1),
    "ties are greater": (a, b) => (a < b ? -1 : 1),
    cyclic: (a, b) => (((a % 3) - (b % 3) + 4) % 3) - 1,
  };
}

/**
 * The adversary of McIlroy's "A Killer Adversary for Quicksort", for the items 0 to n - 1: it fixes a value
 * only when it must, and then gives the likely pivot the smallest one left. The first three items are
 * fixed out of order, or a check for runs would be told that the input is sorted.
 */
export function adversary(n: number): { compare: Compare; values: number[] } {
  const values = new Array<number>(n).fill(n);
  values.splice(0, 3, 1, 0, 2);
  let fixed = 3;
  let candidate = 0;
  const compare: Compare = (a, b) => {
    if (values[a] === n && values[b] === n) values[a === candidate ? a : b] = fixed++;
    if (values[a] === n) candidate = a;
    else if (values[b] === n) candidate = b;
    return values[a] - values[b];
  };
  return { compare, values };
}
