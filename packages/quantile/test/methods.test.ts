// Hyndman and Fan's definitions, in whole numbers: p is `percent` / 100, and each m is counted in 2,400ths.
import { median, medianByKey, quantile } from "@x/quantile";
import { arrayOf, integers } from "@x/testkit";
import { expect, test } from "vitest";

const UNIT = 2400;
const continuous = (g) => g / UNIT;
/** For each method, its m, and its weight of the upper value, from j = floor(np + m) and the rest g. */
const definitions = {
  inverted_cdf: [() => 0, (g) => +(g > 0)],
  averaged_inverted_cdf: [() => 0, (g) => (g > 0 ? 1 : 0.5)],
  closest_observation: [() => -UNIT / 2, (g, j) => +(g > 0 || j % 2 !== 0)],
  interpolated_inverted_cdf: [() => 0, continuous],
  hazen: [() => UNIT / 2, continuous],
  weibull: [(p) => p, continuous],
  linear: [(p) => UNIT - p, continuous],
  median_unbiased: [(p) => (p + UNIT) / 3, continuous],
  normal_unbiased: [(p) => p / 4 + (3 * UNIT) / 8, continuous],
};
const percents = integers("sorted", 101);
const upTo = (n) => arrayOf(n, (i) => i + 1);

test.each(Object.entries(definitions))("%s is as defined, and never falls", (method, [mOf, weightOf]) => {
  for (const n of [1, 2, 3, 4, 5, 10, 11, 12, 20, 100, 255, 256, 1000]) {
    const values = integers("random", n).map((x) => x % 1000);
    const sorted = Float64Array.from(values).sort();
    const nth = (j) => sorted[Math.max(1, Math.min(j, n)) - 1];
    const results = quantile(
      values,
      percents.map((percent) => percent / 100),
      { method },
    );
    for (const percent of percents) {
      const p = (percent * UNIT) / 100;
      const j = Math.floor((n * p + mOf(p)) / UNIT);
      const weight = weightOf(n * p + mOf(p) - j * UNIT, j);
      expect(results[percent], `${percent}% of ${n}`).toBeCloseTo(nth(j) + weight * (nth(j + 1) - nth(j)), 8);
    }
    expect(results).toEqual(results.toSorted((a, b) => a - b));
  }
});

test("the percentiles of latency reports", () => {
  const options = { method: "inverted_cdf" };
  expect([
    quantile(upTo(12), 0.9, options),
    median(upTo(4), options),
    quantile(upTo(20), 0.95, options),
  ]).toEqual([11, 2, 19]);
  expect(quantile(upTo(100), [0.07, 1 - 0.93, 0.070001], options)).toEqual([7, 7, 8]);
});

test.each(Object.keys(definitions))("the median of an odd count is its middle value, by %s", (method) => {
  if (method !== "interpolated_inverted_cdf") expect(median([Infinity, 1, -Infinity], { method })).toBe(1);
  expect(median([], { method })).toBeUndefined();
});

test("a key may be a name", () => expect(medianByKey([{ ms: 1 }, null, {}, { ms: 2 }], "ms")).toBe(1.5));
