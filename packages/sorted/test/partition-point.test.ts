import { binarySearchBy, lowerBoundBy, partitionPoint, upperBoundBy } from "@x/sorted";
import { expect, test } from "vitest";

test.each([Array, Float64Array])("it counts the leading elements that pass, in few calls, in %o", (Kind) => {
  for (let n = 0; n < 40; n++) {
    const v = Kind.from({ length: n }, (_, i) => 2 * i);
    for (let count = 0; count <= n; count++) {
      let calls = 0;
      expect(partitionPoint(v, (x, i) => ++calls && x === 2 * i && i < count)).toBe(count);
      expect(calls).toBeLessThanOrEqual(Math.ceil(Math.log2(n + 1)));
    }
  }
});

test("bad arguments are named", () => {
  expect(() => partitionPoint("ab", Boolean)).toThrow(/^v must be/);
  expect(() => partitionPoint([], "a")).toThrow(/^predicate must be a function/);
  expect(() => partitionPoint([1], async () => false)).toThrow(/not a promise/);
});

test.each([lowerBoundBy, upperBoundBy, binarySearchBy])(
  "%o points a probe of one parameter to it",
  (search) => {
    for (const probe of [(x) => x < 9, (x) => x > 9, (x) => x < 2, (x) => x - 3])
      expect(() => search([1, 2, 3], 3, probe)).toThrow(/partitionPoint/);
  },
);
