import { runInThisContext } from "node:vm";
import {
  kLargest,
  kLargestBy,
  kLargestByKey,
  kSmallest,
  kSmallestBy,
  kSmallestByKey,
  sortedSlice,
  sortedSliceBy,
  sortedSliceByKey,
} from "@x/partial-sort";
import {
  ascending,
  assertSame,
  check,
  columnKinds,
  comparatorFor,
  counted,
  films,
  inconsistentComparators,
  integers,
  keyColumn,
  order,
  orders,
  patterns,
  sortables,
  stableSorted,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const tagged = (keys) => Object.freeze(keys.map((value) => ({ value })));
const key = (row) => row.value;
const byValue = (a, b) => a.value - b.value;

test("equals a stable sort and a slice, for any sortable values", () => {
  check(
    fc.property(sortables, order, fc.nat(320), fc.nat(40), (values, options, start, width) => {
      const sorted = stableSorted(values, options);
      const expected = sorted.slice(start, start + width);
      assertSame(sortedSlice(values, start, start + width, options), expected);
      assertSame(sortedSlice(values.values(), start, start + width, options), expected);
      assertSame(sortedSliceBy(values, start, start + width, comparatorFor(options)), expected);
      const { missing } = options;
      assertSame(kSmallest(values, width, { missing }), stableSorted(values, { missing }).slice(0, width));
      assertSame(
        kLargest(values, width, { missing }),
        stableSorted(values, { missing, descending: true }).slice(0, width),
      );
    }),
  );
});

test.each(columnKinds)("is stable by a key of %s, from an array and from a stream", (kind) => {
  const rows = tagged(keyColumn(kind, "zipf", 4200));
  for (const options of orders) {
    const sorted = stableSorted(rows, options, key);
    for (const [start, end] of [
      [0, 1],
      [100, 131],
      [100, 132],
      [2000, 2100],
      [1000, 3000],
      [4190, Infinity],
    ]) {
      assertSame(sortedSliceByKey(rows, start, end, key, options), sorted.slice(start, end));
      assertSame(sortedSliceByKey(rows.values(), start, end, key, options), sorted.slice(start, end));
    }
  }
});

test.each(patterns)("the top k of %s input has its ties in input order", (pattern) => {
  const rows = tagged(integers(pattern, 3000));
  const rising = [...rows].sort(byValue);
  const falling = [...rows].sort((a, b) => byValue(b, a));
  for (const k of [0, 1, 10, 256, 257, 1024, 1025, 2999, 3000, 3001, Infinity]) {
    assertSame(kSmallestByKey(rows, k, key), rising.slice(0, k));
    assertSame(kSmallestBy(new Set(rows), k, byValue), rising.slice(0, k));
    assertSame(kLargestByKey(new Set(rows), k, key), falling.slice(0, k));
    assertSame(kLargestBy(rows, k, byValue), falling.slice(0, k));
  }
});

test("the top k of numbers is stable beside infinities, zeros and keys of other classes", () => {
  const rare = [Infinity, -Infinity, 0, -0, NaN, null, true, 3n, 40n, -40n, "a", new Date(5)];
  for (const pattern of patterns) {
    for (const every of [2, 50, 900]) {
      const keys = integers(pattern, 3000).map((x, i) =>
        i % every ? (x % 1000) - 50 : rare[(i / every) % rare.length],
      );
      const key = (i) => keys[i];
      for (const options of orders) {
        const sorted = stableSorted([...keys.keys()], options, key);
        for (const k of [1, 7, 300])
          assertSame(sortedSliceByKey(keys.keys(), 0, k, key, options), sorted.slice(0, k));
      }
    }
  }
});

test("pages of real films add up to the whole table", () => {
  const rows = films();
  const collator = new Intl.Collator("en", { numeric: true });
  for (const [by, options] of [
    [(film) => film["IMDB Rating"], { descending: true }],
    [(film) => film.Title, {}],
    [(film) => film.Title, { compare: collator.compare, missing: "first" }],
  ]) {
    const pages = integers("sorted", 65).flatMap((page) =>
      sortedSliceByKey(rows, 50 * page, 50 * page + 50, by, options),
    );
    assertSame(pages, stableSorted(rows, options, by));
  }
});

test("calls the key once per item, in order", () => {
  const rows = tagged(integers("random", 5000));
  for (const items of [rows, rows.values()]) {
    const seen = [];
    kSmallestByKey(items, 3, (row) => seen.push(row) && row.value);
    assertSame(seen, rows);
  }
});

test("compares about once per item for a small k", () => {
  const counter = counted(ascending);
  kSmallestBy(integers("random", 100_000), 10, counter);
  expect(counter.calls).toBeLessThan(105_000);
});

test("closes the iterator when a key throws or is unsortable", () => {
  for (const bad of [() => JSON.parse("{"), () => [Infinity, {}]]) {
    let closed = false;
    function* endless() {
      try {
        for (let i = 0; ; i++) yield i;
      } finally {
        closed = true;
      }
    }
    expect(() => kSmallestByKey(endless(), 2, (i) => (i < 1000 ? i : bad()))).toThrow();
    expect(closed).toBe(true);
  }
});

test("an inconsistent comparator still gives k different items", () => {
  for (const f of Object.values(inconsistentComparators())) {
    expect(new Set(kSmallestBy(integers("sorted", 2000), 50, f)).size).toBe(50);
  }
});

test("a key may call the library", () => {
  const rows = integers("random", 600).map((seed) => integers("random", 300, seed));
  assertSame(
    kLargestByKey(rows, 5, (row) => kSmallest(row, 1)),
    stableSorted(rows, { descending: true }, (row) => Math.min(...row)).slice(0, 5),
  );
});

test("returns a new array, and reads strings and buffers", () => {
  const sorted = [1, 2, 3];
  expect(sortedSlice(sorted, 0, 3)).not.toBe(sorted);
  expect(kSmallest("hello", 2)).toEqual(["e", "h"]);
  const bytes = Buffer.from([3, 1, 2]);
  expect(kLargest(bytes, 2)).toEqual([3, 2]);
  expect([...bytes]).toEqual([3, 1, 2]);
});

test.each([
  [() => kSmallest([1], -1), RangeError, /^k .*-1/],
  [() => kLargestBy([1], 1.5, ascending), RangeError, /^k .*1.5/],
  [() => kSmallestByKey([1], NaN, key), RangeError, /^k .*NaN/],
  [() => kSmallest([1]), TypeError, /^k .*undefined/],
  [() => kSmallest(5, 1), TypeError, /^items .*5/],
  [() => kLargest([1], 1, { descending: true }), TypeError, /^order.descending/],
  [() => kLargestBy([1, 2], 1, (a, b) => a > b), TypeError, /a - b/],
  [() => sortedSlice([1], 2, 1), RangeError, /^end .*1/],
  [() => sortedSlice(null, 0, 1), TypeError, /^items .*null/],
  [() => sortedSlice([{}, {}], 0, 1), TypeError, /ByKey/],
  [() => sortedSliceBy([1], 0, 1), TypeError, /^compare/],
  [() => sortedSliceByKey([1], 0, 1, key, ascending), TypeError, /^order/],
])("%s fails", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("long arrays give the same answer whichever copy of the loop a key gets, or if it gets none", () => {
  for (const n of [8191, 8192]) {
    const rows = tagged(integers("zipf", n).map((x) => (x % 50 ? x : null)));
    for (let id = 0; id < 20; id++) {
      const scaled = runInThisContext(`(scale) => (row) => row.value && (row.value * scale) % ${id + 1000}`);
      for (const ownKey of [scaled(1), scaled(-3)]) {
        assertSame(kSmallestByKey(rows, 20, ownKey), stableSorted(rows, {}, ownKey).slice(0, 20));
      }
    }
  }
});

test("a deep page of a long typed array keeps its zeros in order, and may lie past the end", () => {
  for (const zero of [0, -0]) {
    const v = Float64Array.from({ length: 9000 }, (_, i) => (i % 2 ? i - 4500 : i % 4 ? zero : 0));
    assertSame(sortedSlice(v, 4000, 4020), stableSorted(v).slice(4000, 4020));
    expect(sortedSlice(v, 9000, 9020)).toEqual([]);
  }
});
