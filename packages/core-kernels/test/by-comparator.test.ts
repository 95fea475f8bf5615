import { runInNewContext, runInThisContext } from "node:vm";
import { compare, pdqsort, select, selectNthBy, sortUnstableBy } from "@x/core-kernels";
import {
  adversary,
  ascending,
  assertArranged,
  assertPermutation,
  assertSame,
  counted,
  inconsistentComparators,
  integers,
  naturalOrder,
  patterns,
  randomBits,
  stableSorted,
  throwingAt,
  typedKinds,
} from "@x/testkit";
import { describe, expect, test } from "vitest";

// Numbers and objects run through different copies of the kernels.
const elements = [
  ["numbers", (x) => x, (f) => f],
  ["objects", (x) => ({ x }), (f) => (a, b) => f(a.x, b.x)],
];
const operations = [
  ["sort", (v, f) => sortUnstableBy(v, f)],
  ["select", (v, f) => selectNthBy(v, v.length >> 1, f)],
];

describe.each(elements)("on %s", (_name, wrap, lift) => {
  const byValue = lift(ascending);
  const count = (run, values, f = ascending) => {
    const counter = counted(lift(f));
    run(values.map(wrap), counter);
    return counter.calls;
  };

  test.each(patterns)("sorts and selects %s input", (pattern) => {
    for (const n of [1, 2, 7, 8, 9, 10, 31, 32, 63, 64, 513, 8192, 8193, 50_001]) {
      const input = integers(pattern, n).map(wrap);
      const sorted = [...input].sort(byValue);
      assertArranged(sortUnstableBy([...input], byValue), sorted, 0, n, byValue);
      for (const index of [0, n >> 1, n - 1]) {
        const v = [...input];
        expect(selectNthBy(v, index, byValue)).toBe(v[index]);
        assertArranged(v, sorted, index, index + 1, byValue);
      }
    }
  });

  test("touches nothing outside a range", () => {
    const small = Array.from({ length: 17 * 17 }, (_, i) => [16, i % 17, Math.floor(i / 17)]);
    for (const [n, start, end] of [...small.filter(([, a, b]) => a <= b), [30_000, 1001, 28_000]]) {
      const input = integers("random", n).map(wrap);
      const sorted = input.slice(start, end).sort(byValue);
      const guard = (v) => {
        const inside = (trap) => (target, key, value) => {
          if (Number(key) < start || Number(key) >= end) throw new Error(`touched ${key}`);
          return trap === "get" ? target[key] : Reflect.set(target, key, value);
        };
        return new Proxy(v, { get: inside("get"), set: inside("set") });
      };
      const v = [...input];
      pdqsort(guard(v), byValue, start, end);
      assertArranged(v.slice(start, end), sorted, 0, end - start, byValue);
      if (start === end) continue;
      const index = (end - start) >> 1;
      select(guard(input), start + index, byValue, start, end);
      assertArranged(input.slice(start, end), sorted, index, index + 1, byValue);
    }
  });

  test("sorts a run in linear time", () => {
    const falling = integers("reversed", 20_000);
    for (const values of [
      integers("sorted", 20_000),
      integers("all equal", 20_000),
      falling,
      falling.map((x) => x >> 2),
    ]) {
      expect(count(sortUnstableBy, values)).toBeLessThan(20_010);
    }
  });

  test("compares about n log n times, and n log k times for k distinct values", () => {
    const n = 2 ** 16;
    for (const pattern of patterns)
      expect(count(sortUnstableBy, integers(pattern, n))).toBeLessThan(1.3 * 16 * n);
    expect(count(sortUnstableBy, integers("few distinct", n))).toBeLessThan(6 * n);
  });

  test.each([1000, 8000, 64_000])("withstands McIlroy's adversary at %i", (n) => {
    const items = integers("sorted", n);
    for (const [run, limit, start, end] of [
      [operations[0][1], 4 * n * Math.log2(n), 0, n],
      [operations[1][1], 30 * n, n >> 1, (n >> 1) + 1],
    ]) {
      const { compare: hostile, values } = adversary(n);
      const v = items.map(wrap);
      const counter = counted(lift(hostile));
      run(v, counter);
      expect(counter.calls).toBeLessThan(limit);
      const settled = lift((a, b) => values[a] - values[b]);
      assertArranged(v, [...v].sort(settled), start, end, settled);
    }
  });

  describe.each(operations)("%s", (_operation, run) => {
    test.each([
      [40, 1],
      [20_000, 2503],
    ])("of %i loses nothing when the comparator throws", (n, step) => {
      const values = integers("random", n);
      const input = values.map(wrap);
      const error = { reason: "not an Error" };
      for (let call = 0, calls = count(run, values); call < calls; call += step) {
        const v = [...input];
        expect(() => run(v, throwingAt(call, error, byValue))).toThrow(
          expect.toSatisfy((thrown) => thrown === error),
        );
        assertPermutation(v, input);
      }
    });

    test.each(Object.entries(inconsistentComparators()))("survives a comparator that is %s", (_kind, f) => {
      for (const n of [5, 100, 20_000]) {
        const input = integers("zipf", n).map(wrap);
        const v = [...input];
        const counter = counted(lift(f));
        run(v, counter);
        assertPermutation(v, input);
        expect(counter.calls).toBeLessThan(8 * n * Math.log2(n));
      }
    });
  });
});

test("a random median of a million takes fewer than 1.7n comparisons", () => {
  const counter = counted(ascending);
  selectNthBy(integers("random", 1e6), 500_000, counter);
  expect(counter.calls).toBeLessThan(1.7e6);
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))(
  "sorts and selects in a range of a %s",
  (_name, Kind) => {
    const input = randomBits(Kind, 300);
    const sorted = stableSorted(input.subarray(7, 290));
    const expected = [...input.subarray(0, 7), ...sorted, ...input.subarray(290)];
    assertSame(pdqsort(input.slice(), compare, 7, 290), expected);
    expect(select(input, 100, compare, 7, 290)).toBe(expected[100]);
    assertArranged(input.subarray(7, 290), sorted, 93, 94, naturalOrder);
  },
);

test("a comparator sees undefined and holes, and may return a bigint or NaN", () => {
  const holey = Object.assign(new Array(4), { 0: 2, 2: undefined, 3: 1 });
  expect(sortUnstableBy(holey, (a, b) => (a ?? 0) - (b ?? 0))).toEqual([undefined, undefined, 1, 2]);
  expect(sortUnstableBy([3n, 10n ** 400n, 1n], (a, b) => a - b)).toEqual([1n, 3n, 10n ** 400n]);
  const infinities = integers("few distinct", 500).map((x) => (x > 3 ? Infinity : x));
  assertSame(sortUnstableBy([...infinities], ascending), stableSorted(infinities));
});

test("a comparator may call the library", () => {
  const rows = integers("random", 300).map((seed) => integers("random", 21, seed));
  const median = (row) => sortUnstableBy([...row], ascending)[10];
  const sorted = sortUnstableBy([...rows], (a, b) => median(a) - selectNthBy([...b], 10, ascending));
  assertSame(
    sorted,
    stableSorted(rows, {}, (row) => stableSorted(row)[10]),
  );
});

test("sorts an array from another realm", () => {
  assertSame(sortUnstableBy(runInNewContext('["b", "c", "a"]'), compare), ["a", "b", "c"]);
});

test("comparators with loops of their own, and those that come too late for any, sort alike", () => {
  for (let id = 0; id < 20; id++) {
    const byRest = runInThisContext(`(a, b) => (a.x % ${5000 + id}) - (b.x % ${5000 + id})`);
    const input = integers("random", 8191 + (id % 7), id).map((x) => ({ x }));
    assertArranged(sortUnstableBy([...input], byRest), [...input].sort(byRest), 0, input.length, byRest);
  }
});
