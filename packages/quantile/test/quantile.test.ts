import { median, medianByKey, quantile, quantileByKey } from "@x/quantile";
import { assertSame, check, counted, films, integers, patterns, randomBits, typedKinds } from "@x/testkit";
import { quantile as d3Quantile } from "d3-array";
import fc from "fast-check";
import { expect, test } from "vitest";

const methods = ["linear", "lower", "higher", "midpoint", "nearest"];
const shares = [0.9, 0, 0.5, 1, 0.5, 0.25, 0.501, 0.499, 0.999, 1 / 3];

function bySorting(values, p, method) {
  const sorted = Float64Array.from(values).sort();
  const h = (sorted.length - 1) * p;
  const [low, high] = [Math.floor(h), Math.ceil(h)];
  const nearest = h - low === 0.5 ? low + (low % 2) : Math.round(h);
  return {
    linear: sorted[low] + (sorted[high] - sorted[low]) * (h - low),
    lower: sorted[low],
    higher: sorted[high],
    midpoint: (sorted[low] + sorted[high]) / 2,
    nearest: sorted[nearest],
  }[method];
}

test.each(patterns)("every method agrees with a full sort, and linear with d3, on %s input", (pattern) => {
  for (const n of [1, 2, 3, 6, 255, 256, 3001]) {
    const values = Object.freeze(integers(pattern, n).map((x) => x / 4 - 5));
    for (const method of methods) {
      const expected = shares.map((p) => bySorting(values, p, method));
      for (const items of [values, new Float64Array(values), values.values()]) {
        assertSame(quantile(items, shares, { method }), expected);
      }
      expect(quantile(values, shares[0], { method })).toBe(expected[0]);
    }
    assertSame(
      quantile(values, shares),
      shares.map((p) => d3Quantile(values, p)),
    );
  }
});

test("every rank at once, and a few of many", () => {
  for (const [n, step] of [
    [1025, 1],
    [131_073, 8192],
  ]) {
    const values = integers("zipf", n);
    const ranks = integers("sorted", n).filter((rank) => rank % step === 0);
    const sorted = new Float64Array(values).sort();
    assertSame(
      quantile(
        values,
        ranks.map((rank) => rank / (n - 1)),
      ),
      ranks.map((rank) => sorted[rank]),
    );
  }
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))("a %s is read and left alone", (_name, Kind) => {
  const v = randomBits(Kind, 2000);
  const present = Array.from(v, Number).filter((x) => !Number.isNaN(x));
  expect(quantile(v, 0.3, { method: "lower" })).toBe(bySorting(present, 0.3, "lower"));
  assertSame(v, randomBits(Kind, 2000));
});

test("the films' ratings, with their nulls", () => {
  const key = counted((film) => film["IMDB Rating"]);
  const ratings = films().map((film) => film["IMDB Rating"]);
  assertSame(
    quantileByKey(films(), shares, key),
    shares.map((p) => d3Quantile(ratings, p)),
  );
  expect(key.calls).toBe(ratings.length);
  expect(medianByKey(films(), key)).toBe(d3Quantile(ratings, 0.5));
});

test("missing values are skipped, and none give undefined", () => {
  expect(median([null, 1n, NaN, undefined, new Date(NaN), 2])).toBe(1.5);
  expect([median([]), median(new Float32Array(300).fill(NaN))]).toEqual([undefined, undefined]);
  expect([quantile([null], [0, 1]), quantile([1], [])]).toEqual([[undefined, undefined], []]);
});

test("infinities, and a difference that overflows", () => {
  const max = Number.MAX_VALUE;
  expect(quantile([1, Infinity, Infinity], [0, 0.25, 0.75])).toEqual([1, Infinity, Infinity]);
  expect(quantile([-Infinity, 1], [0.9, 1])).toEqual([-Infinity, 1]);
  expect(quantile([-Infinity, Infinity], [0.2, 0.8])).toEqual([-Infinity, Infinity]);
  expect(quantile([-max, max], [0, 0.5, 1])).toEqual([-max, 0, max]);
  expect(quantile([max, max / 2], 0.1, { method: "midpoint" })).toBe(0.75 * max);
});

test("results never fall as p grows", () => {
  const values = fc.array(fc.double({ noNaN: true }), { minLength: 1 });
  check(
    fc.property(
      values,
      fc.array(fc.double({ min: 0, max: 1, noNaN: true })),
      fc.constantFrom(...methods),
      (v, ps, method) => {
        const results = quantile(v, [0, ...ps.sort((a, b) => a - b), 1], { method });
        return results.every((result, i) => !i || results[i - 1] <= result);
      },
    ),
  );
});

test("a median takes a method, and may be a callback", () => {
  expect(median([1, 2, 3, 4], { method: "lower" })).toBe(2);
  expect(medianByKey([1, 2, 3, 4], (x) => -x, { method: "higher" })).toBe(-2);
  expect(quantile([1, 2], 0.5, { method: "lower", weights: undefined })).toBe(1);
  expect([[1, 2], [3]].map(median)).toEqual([1.5, 3]);
  expect(median([1, 2], "the name of a group")).toBe(1.5);
});

test("a key may ask for a median too", () => {
  const inner = integers("sorted", 301);
  expect(medianByKey(inner, (x) => x + median(inner))).toBe(300);
});

test.each([
  [() => quantile([1], 50), RangeError, /^p must be from 0 to 1.*got 50/],
  [() => quantile([], [0.5, NaN]), RangeError, /^p\[1\] must be from 0 to 1/],
  [() => quantile([1], "0.5"), TypeError, /^p must be a number/],
  [() => quantile([1, "2"], 0.5), TypeError, /^the value at 1 .*"2"/],
  [() => median([new Date(0)]), TypeError, /Date/],
  [() => quantile([1], 0.5, { method: "toString" }), TypeError, /^options.method .*nearest/],
  [() => quantile([1], 0.5, Number), TypeError, /ByKey/],
  [() => medianByKey([1], -5), TypeError, /^key must/],
  [() => median([1], Number), TypeError, /ByKey/],
  [() => median([1], [2]), TypeError, /^options must/],
  [() => median([1], new Float64Array(1)), TypeError, /^options must/],
  [() => median([1], { weight: [2] }), TypeError, /one of { method }, got "weight"/],
  [() => quantile([1], 0.5, { interpolation: "lower" }), TypeError, /one of { method }/],
  [() => median(5), TypeError, /^items must/],
  [() => median(new Array(2 ** 32 - 1)), RangeError, /at most/],
])("%s is refused", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
