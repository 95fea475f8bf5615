import * as core from "@x/core-kernels";
import { ascending, integers } from "@x/testkit";
import { expect, test } from "vitest";

const {
  pdqsort,
  select,
  selectNth,
  selectNthBy,
  selectNthByKey,
  sortUnstable,
  sortUnstableBy,
  sortUnstableByKey,
} = core;
const same = (x) => x;

test.each([
  [() => sortUnstable("abc"), TypeError, /^v must .*got "abc"/],
  [() => sortUnstable(new Set()), TypeError, /^v must .*Set/],
  [() => sortUnstableBy({ length: 0 }, ascending), TypeError, /^v must/],
  [() => selectNth(new DataView(new ArrayBuffer(8)), 0), TypeError, /^v must .*DataView/],
  [() => sortUnstableByKey(null, same), TypeError, /^v must .*got null/],
  [(v) => sortUnstable(v, ascending), TypeError, /^order must .*By form.*function/],
  [(v) => sortUnstable(v, null), TypeError, /^order must .*null/],
  [(v) => sortUnstable(v, { missing: "end" }), TypeError, /^order.missing .*"end"/],
  [(v) => sortUnstable(v, { descending: "yes" }), TypeError, /^order.descending .*"yes"/],
  [
    (v) => sortUnstable(v, { compare: ascending }),
    TypeError,
    /one of { descending, missing }, got "compare"/,
  ],
  [(v) => sortUnstableByKey(v, same, { compare: 1 }), TypeError, /^order.compare must be a function .*got 1/],
  [(v) => sortUnstableByKey(v, -1), TypeError, /^key must be a function, name or index, got -1/],
  [(v) => sortUnstableByKey(v, () => ({})), TypeError, /Object/],
  [(v) => sortUnstableByKey(v, async (x) => x), TypeError, /sortByCachedKeyAsync/],
  [(v) => sortUnstableBy(v), TypeError, /^compare must be a function .*got undefined/],
  [(v) => sortUnstableBy(v, (a, b) => a > b), TypeError, /a - b.*got false/],
  [(v) => sortUnstableBy(v, () => {}), TypeError, /a - b.*got undefined/],
  [(v) => selectNthBy(v, 1, async () => 1), TypeError, /a - b.*Promise/],
  [(v) => sortUnstableByKey(v, same, { compare: (a, b) => a < b }), TypeError, /a - b/],
  [(v) => selectNth(v, "1"), TypeError, /^index must be a number, got "1"/],
  [(v) => selectNth(v, 3), RangeError, /^index .*0 to 2, got 3/],
  [(v) => selectNth(v, -1), RangeError, /^index .*got -1/],
  [(v) => selectNthBy(v, 0.5, ascending), RangeError, /^index .*got 0.5/],
  [(v) => selectNthByKey(v, NaN, same), RangeError, /^index .*got NaN/],
  [() => selectNth([], 0), RangeError, /^index .*empty/],
  [(v) => select(v, 0, ascending, 1, 3), RangeError, /^index .*1 to 2, got 0/],
  [(v) => pdqsort(v, ascending, 2, 1), RangeError, /^end .*got 1/],
  [(v) => pdqsort(v, ascending, 0, 4), RangeError, /^end .*got 4/],
  [(v) => pdqsort(v, ascending, 4), RangeError, /^start .*got 4/],
])("%s fails and changes nothing", (call, kind, message) => {
  const v = [3, 1, 2];
  expect(() => call(v)).toThrow(kind);
  expect(() => call(v)).toThrow(message);
  expect(v).toEqual([3, 1, 2]);
});

const sorts = [
  (v) => sortUnstable(v),
  (v) => sortUnstableBy(v, ascending),
  (v) => sortUnstableByKey(v, same),
];
const selections = [
  (v) => selectNth(v, 2),
  (v) => selectNthBy(v, 2, ascending),
  (v) => selectNthByKey(v, 2, same),
];

test.each([...sorts, ...selections])("%s refuses a frozen array only if it has to change", (call) => {
  for (const n of [5, 500]) {
    expect(() => call(Object.freeze(integers("reversed", n)))).toThrow(/^v must .*frozen/);
    expect(() => call(Object.freeze(integers("sorted", n).map((x) => x >> 1)))).not.toThrow();
  }
});

test.each(selections)("%s accepts a frozen array that is partitioned already", (call) => {
  expect(call(Object.freeze([1, 0, 2, 4, 3]))).toBe(2);
});

test.each(["7".repeat(1e6), 7n ** 999n, Symbol("7".repeat(999))])(
  "a message quotes at most 100 characters, case %#",
  (value) => {
    expect(() => sortUnstableByKey([], "a", { missing: value })).toThrow(/got .{100,102}$/);
  },
);
