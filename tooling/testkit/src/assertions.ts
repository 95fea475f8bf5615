// Plain loops, because a deep-equality matcher takes seconds on long arrays.
import { inspect } from "node:util";

function fail(message: string, actual: unknown, expected: unknown): never {
  throw new Error(`${message}: got ${inspect(actual)}, expected ${inspect(expected)}`);
}

/** The same elements, by `Object.is`, in the same order. */
export function assertSame(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, label = "array"): void {
  if (actual.length !== expected.length) fail(`${label}.length`, actual.length, expected.length);
  for (let i = 0; i < actual.length; i++) {
    if (!Object.is(actual[i], expected[i]))
      fail(`${label}[${i}] of ${actual.length}`, actual[i], expected[i]);
  }
}

/** The same elements, each as often, in any order. `-0` is not `0`. */
export function assertPermutation(actual: ArrayLike<unknown>, original: ArrayLike<unknown>): void {
  if (actual.length !== original.length) fail("length", actual.length, original.length);
  if (ArrayBuffer.isView(actual)) {
    const copy = Int8Array.prototype.slice.call(actual);
    const other = copy.slice();
    other.set(original as number[]);
    assertSame(copy.sort(), other.sort(), "sorted");
    return;
  }
  const negativeZero = Symbol("-0");
  const surplus = new Map<unknown, number>();
  const count = (value: unknown, change: number): void => {
    const key = Object.is(value, -0) ? negativeZero : value;
    surplus.set(key, (surplus.get(key) ?? 0) + change);
  };
  for (let i = 0; i < actual.length; i++) {
    count(actual[i], 1);
    count(original[i], -1);
  }
  for (const [value, extra] of surplus) if (extra) fail(`surplus of ${inspect(value)}`, extra, 0);
}

/** `actual` holds the elements of `sorted`, ties with it in `[start, end)`, and is partitioned at both ends. */
export function assertArranged<T>(
  actual: ArrayLike<T>,
  sorted: ArrayLike<T>,
  start: number,
  end: number,
  compare: (a: T, b: T) => number,
): void {
  assertPermutation(actual, sorted);
  for (let i = 0; i < actual.length; i++) {
    const nearest = sorted[i < start ? start - 1 : Math.min(i, end)];
    const result = compare(actual[i], nearest);
    if (i < start ? result > 0 : i < end ? result !== 0 : result < 0) {
      fail(`[${i}] of ${actual.length}, around [${start}, ${end})`, actual[i], nearest);
    }
  }
}
