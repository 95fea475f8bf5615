import { sort, sortBy, toSorted, toSortedBy, trySortBy } from "@x/cached-key";
import {
  arrayOf,
  ascending,
  assertPermutation,
  assertSame,
  check,
  counted,
  extremes,
  inconsistentComparators,
  integers,
  lengthsAround,
  order,
  orders,
  patterns,
  picks,
  sortables,
  stableSorted,
  throwingAt,
  typedKinds,
} from "@x/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const LENGTHS = lengthsAround(
  [
    "core-kernels/src/sort/merge-sort.ts",
    "core-kernels/src/accelerators/index.ts",
    "core-kernels/src/accelerators/own-copy.ts",
  ],
  8192,
);

describe.each([
  ["sortBy", (v, compare) => sortBy([...v], compare)],
  ["toSortedBy", (v, compare) => toSortedBy(v.values(), compare)],
  ["trySortBy", (v, compare) => trySortBy([...v], compare).value],
])("%s", (_name, sorted) => {
  test.each(patterns)("gives what the native sort gives, %s", (pattern) => {
    for (const n of LENGTHS) {
      const rows = integers(pattern, n).map((x) => ({ key: x >> 1 }));
      const compare = (a, b) => a.key - b.key;
      assertSame(sorted(rows, compare), rows.toSorted(compare));
    }
  });

  test.each(["sorted", "reversed", "all equal"])("takes O(n) comparisons on %s input", (pattern) => {
    const compare = counted(ascending);
    sorted(integers(pattern, 10_000), compare);
    expect(compare.calls).toBeLessThanOrEqual(10_000);
  });

  test("shows undefined and holes to the comparator, and takes bigints and NaN as results", () => {
    const v = Object.assign(new Array(4), { 0: 2, 2: undefined, 3: 1 });
    expect(sorted(v, (a, b) => BigInt((a ?? 0) - (b ?? 0)))).toEqual([undefined, undefined, 1, 2]);
    assertSame(
      sorted(integers("random", 50), () => NaN),
      integers("random", 50),
    );
  });

  test.each(Object.entries(inconsistentComparators()))(
    "loses nothing to a comparator that is %s",
    (_kind, compare) => {
      for (const n of [9, 2000])
        assertPermutation(sorted(integers("random", n), compare), integers("random", n));
    },
  );
});

test.each([5, 9000])("a comparator that throws among %i leaves v as it was", (n) => {
  const error = new Error("no");
  for (const at of [0, 3, n]) {
    const v = integers("random", n);
    expect(() => sortBy(v, throwingAt(at, error, ascending))).toThrow(error);
    assertSame(v, integers("random", n));
  }
});

test.each([[(row) => row.age], ["age"], [["age"]], [undefined]])(
  "lodash's %o names the function to use",
  (key) => {
    for (const f of [sortBy, toSortedBy])
      expect(() => f([{ age: 3 }, { age: 2 }], key)).toThrow(/toSortedByCachedKey or sortByCachedKey/);
  },
);

test("sort and toSorted are stable on any values", () => {
  check(
    fc.property(sortables, order, (values, options) => {
      assertSame(toSorted(values, options), stableSorted(values, options));
      assertSame(sort([...values], options), stableSorted(values, options));
    }),
  );
});

test.each([9, 300, 70_000])("the zeros among %i numbers keep their order", (n) => {
  const values = picks([0, -0, 1, -1, NaN], n);
  for (const options of orders)
    for (const Kind of [Array, Float32Array])
      assertSame(sort(Kind.from(values), options), stableSorted(values, options));
});

test.each(typedKinds)("%o is sorted in place", (Kind) => {
  const v = extremes(Kind, 500);
  assertSame(sort(v.slice()), stableSorted(v));
  const byText = (a, b) => `${a}`.length - `${b}`.length;
  assertSame(sortBy(v.slice(), byText), Array.from(v).sort(byText));
});

test("a frozen array is an error only if it has to change", () => {
  const sorted = Object.freeze(arrayOf(2000, (i) => i));
  expect([sort(sorted) === sorted, sortBy(sorted, ascending) === sorted]).toEqual([true, true]);
  expect(() => sortBy(sorted, (a, b) => b - a)).toThrow(/frozen/);
  expect(() => sort(sorted, { descending: true })).toThrow(/frozen/);
  expect(() => sort([2, 1], ascending)).toThrow(/By form/);
});

test.each([Float32Array, Float64Array])(
  "the zeros of a %o keep their order, wherever they end up",
  (Kind) => {
    for (const n of [2, 9, 300, 70_000]) {
      const v = Kind.from(picks([0, -0, -0, 1, -1, NaN, 2], n));
      for (const order of orders) assertSame(sort(v.slice(), order), stableSorted(v, order));
    }
  },
);
