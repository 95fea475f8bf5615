import { quantile, weightedQuantile } from "@x/quantile";
import { arrayOf, check } from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const METHODS = ["inverted_cdf", "averaged_inverted_cdf"];

test("whole weights act as repeats", () => {
  const pair = fc.tuple(fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(null, NaN, 3n)), fc.nat(5));
  check(
    fc.property(fc.array(pair, { maxLength: 30 }), fc.nat(16), (pairs, sixteenths) => {
      const repeated = pairs
        .flatMap(([value, weight]) => new Array(weight).fill(Number(value ?? NaN)))
        .filter((x) => !Number.isNaN(x))
        .sort((a, b) => a - b);
      const reach = (sixteenths * repeated.length) / 16;
      const low = repeated[Math.max(Math.ceil(reach) - 1, 0)];
      const high = repeated[Math.min(Math.floor(reach), repeated.length - 1)];
      const [values, weights] = [0, 1].map((side) => pairs.map((each) => each[side]));
      expect(weightedQuantile(values, sixteenths / 16, weights)).toBe(low);
      expect(
        weightedQuantile(values.values(), [sixteenths / 16], new Uint8Array(weights), { method: METHODS[1] }),
      ).toEqual([low === undefined ? low : (low + high) / 2]);
    }),
    1000,
  );
});

test.each([1, 0.1, 1 / 3, 1e-300, 1e308])(
  "equal weights of %d give the quantile without weights",
  (weight) => {
    const shares = arrayOf(101, (i) => i / 100);
    for (const n of [100, 50_000]) {
      const values = Float64Array.from({ length: n }, (_, i) => (i * 7919) % n);
      for (const method of METHODS)
        expect(weightedQuantile(values, shares, new Float64Array(n).fill(weight), { method })).toEqual(
          quantile(values, shares, { method }),
        );
    }
  },
);

test("the ends are the least and the greatest value that have weight", () => {
  expect(weightedQuantile([0, 1, 2, 3, 4], [0, 1], [0, 1e-30, 1, 1e-30, 0])).toEqual([1, 3]);
  expect(weightedQuantile([Infinity, Infinity], 0.5, [1, 1], { method: METHODS[1] })).toBe(Infinity);
});

test.each([
  [[[1, 2], 0.5, [1]], RangeError, /^weights.length must be 2/],
  [[[1, null], 0.5, [1, -1]], RangeError, /^weights\[1\] .*got -1/],
  [[[1], 0.5, [NaN]], RangeError, /finite/],
  [[[1], 0.5, [Infinity]], RangeError, /finite/],
  [[[1], 0.5, [null]], TypeError, /^weights\[0\] must be a number/],
  [[[1], 0.5, { weights: [1] }], TypeError, /^weights must/],
  [[[1], 50, [1]], RangeError, /^p must/],
  [[["1"], 0.5, [1]], TypeError, /^the value at 0/],
  [[[1], 0.5, [1], { method: "linear" }], TypeError, /inverted_cdf, averaged_inverted_cdf/],
])("refuses %o", (args, kind, message) => {
  expect(() => weightedQuantile(...args)).toThrow(kind);
  expect(() => weightedQuantile(...args)).toThrow(message);
});

test("large weights that add up exactly are taken at their word", () => {
  expect(weightedQuantile([1, 2], 0.5, [1e15, 1e15 + 1])).toBe(2);
  expect(weightedQuantile([1, 2], 0.5, [1e15 + 0.5, 1e15 + 1])).toBe(2);
  const near = fc.integer({ min: -2, max: 2 });
  const property = fc.property(
    fc.integer({ min: 8, max: 14 }),
    fc.integer({ min: 1, max: 19 }),
    near,
    near,
    (digits, twentieths, d, e) => {
      const weights = [twentieths * 10 ** digits + d, (20 - twentieths) * 10 ** digits + e];
      const excess = 20n * BigInt(weights[0]) - BigInt(twentieths) * BigInt(weights[0] + weights[1]);
      // No double tells a share this close to p from p itself.
      fc.pre(!excess || weights[0] / (weights[0] + weights[1]) !== twentieths / 20);
      const results = METHODS.map((method) => weightedQuantile([1, 2], twentieths / 20, weights, { method }));
      expect(results).toEqual(excess > 0 ? [1, 1] : excess < 0 ? [2, 2] : [1, 1.5]);
    },
  );
  check(property, 1000);
});
