import { partialSort, partialSortBy, partialSortByKey } from "@x/partial-sort";
import {
  adversary,
  ascending,
  assertArranged,
  assertPermutation,
  assertSame,
  check,
  comparatorFor,
  counted,
  inconsistentComparators,
  integers,
  order,
  patterns,
  sortables,
  stableSorted,
  throwingAt,
} from "@x/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const same = (x) => x;
const byX = (a, b) => a.x - b.x;
const wrap = (x) => ({ x });

describe.each([
  ["partialSort", same, ascending, (v, a, b) => partialSort(v, a, b)],
  ["partialSortBy on numbers", same, ascending, (v, a, b) => partialSortBy(v, a, b, ascending)],
  ["partialSortBy on objects", wrap, byX, (v, a, b) => partialSortBy(v, a, b, byX)],
  ["partialSortByKey", wrap, byX, (v, a, b) => partialSortByKey(v, a, b, (row) => row.x)],
])("%s", (_name, make, compare, run) => {
  function checkRanges(values, ranges) {
    const input = values.map(make);
    const sorted = [...input].sort(compare);
    for (const [start, end] of ranges)
      assertArranged(run([...input], start, end), sorted, start, end, compare);
  }

  test.each(patterns)("arranges every range of every small length, %s", (pattern) => {
    for (let n = 0; n <= 24; n++) {
      const cuts = integers("sorted", n + 1);
      checkRanges(
        integers(pattern, n, n),
        cuts.flatMap((start) => cuts.slice(start).map((end) => [start, end])),
      );
    }
  });

  test.each(patterns)("arranges narrow and wide ranges of long %s input", (pattern) => {
    const ranges = [
      [0, 100],
      [19_900, 20_000],
      [9000, 9000],
      [9000, 10_249],
      [9000, 10_250],
      [3000, 17_000],
      [1, 19_999],
    ];
    checkRanges(integers(pattern, 20_000), ranges);
  });

  test("does nothing at 0, 0 and n, n, and returns its input", () => {
    const v = Object.freeze([3, 1, 2].map(make));
    expect(run(v, 0, 0)).toBe(v);
    expect(run(v, 3, 3)).toBe(v);
    expect(() => run(v, 1, 1)).toThrow(/frozen/);
  });

  test.each([
    [-1, 1, /^start .*-1/],
    [0.5, 1, /^start .*0.5/],
    [NaN, 1, /^start .*NaN/],
    [2, 1, /^end .*got 1/],
    [0, 4, /^end .*got 4/],
    [0, Infinity, /^end .*Infinity/],
  ])("refuses the range %d, %d", (start, end, message) => {
    const input = [3, 1, 2].map(make);
    const v = [...input];
    expect(() => run(v, start, end)).toThrow(RangeError);
    expect(() => run(v, start, end)).toThrow(message);
    assertSame(v, input);
  });
});

test("checks its other arguments even where there is nothing to do", () => {
  expect(() => partialSort([], 0, 0, ascending)).toThrow(/^order/);
  expect(() => partialSortBy([], 0, 0)).toThrow(/^compare/);
  expect(() => partialSortByKey([], 0, 0, -5)).toThrow(/^key/);
  expect(() => partialSort("ab", 0, 0)).toThrow(/^v must/);
});

test("arranges any sortable values in any order", () => {
  check(
    fc.property(sortables, order, fc.nat(), fc.nat(30), (values, options, from, width) => {
      const start = from % (values.length + 1);
      const end = Math.min(values.length, start + width);
      const sorted = stableSorted(values, options);
      assertArranged(partialSort(values, start, end, options), sorted, start, end, comparatorFor(options));
    }),
  );
});

test("compares O(n + k log k) times, against McIlroy's adversary too", () => {
  const n = 50_000;
  const onRandom = counted(ascending);
  partialSortBy(integers("random", n), 0, 100, onRandom);
  expect(onRandom.calls).toBeLessThan(1.2 * n);
  const hostile = counted(adversary(n).compare);
  partialSortBy(integers("sorted", n), 25_000, 25_100, hostile);
  expect(hostile.calls).toBeLessThan(35 * n);
});

test("loses nothing to a comparator that throws or is inconsistent", () => {
  const input = integers("random", 60);
  const counter = counted(ascending);
  partialSortBy([...input], 15, 40, counter);
  for (let call = 0; call < counter.calls; call++) {
    const v = [...input];
    expect(() => partialSortBy(v, 15, 40, throwingAt(call, new Error("stop"), ascending))).toThrow("stop");
    assertPermutation(v, input);
  }
  const long = integers("zipf", 5000);
  for (const f of Object.values(inconsistentComparators()))
    assertPermutation(partialSortBy([...long], 1000, 3000, f), long);
});
