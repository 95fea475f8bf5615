import { binarySearch, binarySearchBy, binarySearchByKey, nearest, nearestByKey } from "@x/sorted";
import {
  arrayOf,
  check,
  checkTables,
  comparatorFor,
  order,
  sortable,
  sortables,
  stableSorted,
  withTypesOf,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

test("a binary search finds what a scan finds", () => {
  check(
    fc.property(sortables, sortable, order, (items, target, options) => {
      const v = stableSorted(withTypesOf([target], items), options);
      const compare = comparatorFor(options);
      const expected = v.findIndex((item) => compare(item, target) === 0);
      expect(binarySearch(v, target, options)).toBe(expected);
      expect(binarySearchBy(v, target, compare)).toBe(expected);
      expect(
        binarySearchByKey(
          v.map((key) => ({ key })),
          target,
          "key",
          options,
        ),
      ).toBe(expected);
    }),
  );
  checkTables(({ sorted, levels, defaults, compare, at }) => {
    expect(binarySearchByKey(sorted, sorted[at], levels, defaults)).toBe(
      sorted.findIndex((row) => !compare(row, sorted[at])),
    );
  });
});

test.each([8191, 8192])("and among %i numbers of each kind", (n) => {
  const values = arrayOf(n, (i) => 2 * (i >> 1));
  for (const v of [values, new Int32Array(values), new Float64Array(values)]) {
    for (const target of [-1, 0, 7, 8, 8.5, 8190, 9000])
      expect(binarySearch(v, target)).toBe(values.indexOf(target));
  }
});

test("nearest finds what a scan finds, and calls no key twice", () => {
  const numbers = fc.array(
    fc.oneof(
      { weight: 9, arbitrary: fc.integer({ min: -20, max: 20 }) },
      fc.constantFrom(null, NaN, undefined),
    ),
    { maxLength: 40 },
  );
  const kinds = fc.constantFrom(Number, BigInt, (x) => new Date(x));
  const property = fc.property(
    numbers,
    fc.integer({ min: -25, max: 25 }),
    order,
    kinds,
    kinds,
    (items, target, options, asValue, asTarget) => {
      const sorted = stableSorted(items, options);
      const distances = sorted.map((x) => (Number.isInteger(x) ? Math.abs(x - target) : NaN));
      const expected = distances.indexOf(Math.min(...distances.filter(Number.isInteger)));
      const v = sorted.map((x) => (Number.isInteger(x) ? asValue(x) : x));
      expect(nearest(v, asTarget(target), options)).toBe(expected);
      const visited = [];
      expect(nearestByKey([...v.keys()], target, (i) => visited.push(i) && v[i], options)).toBe(expected);
      expect(new Set(visited).size).toBe(visited.length);
      expect(visited.length).toBeLessThanOrEqual(12);
    },
  );
  check(property, 1000);
});

test.each([
  [[1, 5, 5], Infinity, 1],
  [[1, Infinity], Infinity, 1],
  [[-Infinity, Infinity], 0, 0],
  [[2n ** 60n, 2n ** 60n + 3n], 2n ** 60n + 2n, 1],
  [[2n ** 60n - 2n, 2n ** 60n + 1n], 2 ** 60, 1],
  [new BigInt64Array([1n, 2n]), 1.6, 1],
  [[1], null, -1],
  [[1], new Date(NaN), -1],
])("in %s, the nearest to %s is at %i", (v, target, index) => expect(nearest(v, target)).toBe(index));

test("what has no distance is an error", () => {
  expect(() => nearest([1], "1")).toThrow(/^target must be a number, a bigint, a Date/);
  expect(() => nearest(["1"], 1)).toThrow(/^each value must be a number/);
  expect(() => nearestByKey([1], 1, [Number])).toThrow(/^key must/);
  expect(() => nearestByKey([1], 1, Number, { compare: () => 0 })).toThrow(/got "compare"/);
});
