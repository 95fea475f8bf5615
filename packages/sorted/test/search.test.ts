import { insertSorted, keysOf, lowerBound, lowerBoundBy, lowerBoundByKey, upperBoundBy } from "@x/sorted";
import { counted, inconsistentComparators, integers } from "@x/testkit";
import { expect, test } from "vitest";

test("a search calls the key only for the elements that it visits", () => {
  const key = counted((x) => x);
  expect(lowerBoundByKey(integers("sorted", 1023), 700, key)).toBe(700);
  expect(key.calls).toBe(10);
});

test("the result is within 0 to n on any input", () => {
  for (const compare of Object.values(inconsistentComparators())) {
    for (const bound of [lowerBoundBy, upperBoundBy]) {
      expect(bound(integers("random", 99), 5, compare)).toSatisfy((index) => index >= 0 && index <= 99);
    }
  }
  expect(lowerBound([], 1)).toBe(0);
  expect(lowerBound(new Array(2 ** 32 - 1), undefined, { missing: "last" })).toBe(0);
});

class Table extends Array {
  constructor(rows) {
    super(...rows);
  }
}

test.each([(rows) => rows, (rows) => new Table(rows)])(
  "an insertion that is refused changes nothing: %s",
  (make) => {
    for (const at of [1, 2, 3]) {
      const v = Object.defineProperty(make([0, 2, 2, 4, 5]), at, { writable: false });
      expect(() => insertSorted(v, 1)).toThrow(TypeError);
      expect([...v]).toEqual([0, 2, 2, 4, 5]);
    }
    const v = make([0, 2]);
    expect([insertSorted(v, 1), ...v]).toEqual([1, 0, 1, 2]);
  },
);

test.each([
  [() => lowerBound(new Set(), 1), TypeError, /^v must/],
  [() => lowerBound(null, 1), TypeError, /^v must/],
  [() => lowerBound([], {}), TypeError, /Object/],
  [() => lowerBound([1], 1, { desc: true }), TypeError, /one of { descending/],
  [() => lowerBoundBy([{ id: 1 }, { id: 2 }], { id: 2 }, (row) => row.id), TypeError, /ByKey/],
  [() => lowerBoundBy([1], 1, (a, b) => a < b), TypeError, /a - b/],
  [() => lowerBoundByKey([1], 1, [Number]), TypeError, /^target must be an array/],
  [() => lowerBoundByKey([1], [1, 2], [Number]), RangeError, /^target.length .*1 to 1/],
  [() => insertSorted(new Int8Array(1), 1), TypeError, /cannot grow/],
  [() => insertSorted(Object.freeze([1]), 1), TypeError, /frozen/],
  [() => insertSorted(Object.seal([1]), 1), TypeError, /sealed/],
])("%s is refused", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("the keys of an item find it", () => {
  const rows = [{ a: 1, b: 9 }, { a: 1, b: 2 }, { a: 3 }];
  const levels = ["a", { key: (row) => row.b, descending: true }];
  expect([keysOf(rows[1], "b"), keysOf(rows[1], (row) => -row.a), keysOf(rows[2], levels)]).toStrictEqual([
    2,
    -1,
    [3, undefined],
  ]);
  for (const keys of [levels, ["a", () => 0], "a", []])
    expect(lowerBoundByKey(rows, keysOf(rows[2], keys), keys)).toBe(keys.length ? 2 : 0);
  expect(() => keysOf({ a: { b: 1 } }, "a.b")).toThrow(/atPath/);
});
