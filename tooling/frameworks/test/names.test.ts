// What other libraries take for a path, a direction or a comparator, in each kind of function that takes a key.
import { rank, sortByCachedKey, toSortedByCachedKey, trySortByCachedKey } from "@x/cached-key";
import { collation } from "@x/collation";
import { compare, comparing, selectNthByKey } from "@x/core-kernels";
import { runsByKey } from "@x/dedup";
import { isSortedUntilByKey } from "@x/is-sorted";
import { kLargestByKey, maxByKey, shortlist, sortedSliceByKey } from "@x/partial-sort";
import { medianByKey } from "@x/quantile";
import { lowerBoundByKey, mergeByKey } from "@x/sorted";
import { arrayOf, assertSame } from "@x/testkit";
import { describe, expect, test } from "vitest";

describe.each([
  (v, key) => toSortedByCachedKey(v, key),
  (v, key) => sortByCachedKey([...v], [() => 0, { key }]),
  (v, key) => trySortByCachedKey([...v], key),
  (v, key) => rank(v, key, { compare }),
  (v, key) => selectNthByKey([...v], 1, key),
  (v, key) => v.toSorted(comparing(key)),
  (v, key) => kLargestByKey(v, 2, key),
  (v, key) => sortedSliceByKey(v, 3, v.length, key),
  (v, key) => maxByKey(v, key),
  (v, key) => shortlist(2, key).addAll(v).toArray(),
  (v, key) => medianByKey(v, key),
  (v, key) => isSortedUntilByKey(v, key, { missing: "first" }),
  (v, key) => lowerBoundByKey(v, 3, key),
  (v, key) => [...mergeByKey([v], key, { missing: "first" })],
  (v, key) => [...runsByKey(v, key)].length,
])("%s", (call) => {
  describe.each([9, 9000])("of %i items", (n) => {
    test.each(["-a", "a desc", "a  ASC", "a.b", "-a.b", "a.b Desc", "a:desc", "a_asc", "a[0]"])(
      "refuses %j, whatever comes first",
      (name) => {
        for (const first of [[], [{}], [null], [undefined, { other: 1 }]]) {
          const v = [...first, ...arrayOf(n, (i) => ({ a: { b: i } }))];
          expect(() => call(v, name)).toThrow(/key must be .*for a path.*{ key, descending }/);
        }
      },
    );

    test.each([0, 1, Symbol("a")])("reads the index or symbol %s", (name) => {
      const v = [null, ...arrayOf(n, (i) => Object.assign([-i, -i], { [name]: i }))];
      expect(call(v, name)).toEqual(call(v, (row) => row?.[name]));
    });

    test.each(["-a", "a.b", "a desc"])("reads a real property %j", (name) => {
      const v = [{}, ...arrayOf(n, (i) => ({ [name]: i, a: -i }))];
      expect(call(v, name)).toEqual(call(v, (row) => row[name]));
    });
  });

  test.each([-1, 0.5, NaN, Infinity])("refuses %d, which is no index", (name) => {
    expect(() => call([[1], [2], [3]], name)).toThrow(/must be a function, name or index, got/);
  });

  test.each([compare, comparing("a"), collation("en")])(
    "refuses the comparator %o as a key",
    (comparator) => {
      expect(() => call(["b", "a", "c"], comparator)).toThrow(
        /must be a function of one parameter \(a comparator goes to/,
      );
    },
  );
});

test.each([63, 64, 1024])(
  "more names than there are copies of a loop each read their own column of %i rows",
  (n) => {
    const names = arrayOf(40, (i) => `column${i}`);
    const rows = arrayOf(n, (row) =>
      Object.fromEntries(names.map((name, i) => [name, ((row + i) % n) + 0.5])),
    );
    for (const [i, name] of names.entries()) {
      const turn = n - i;
      const sorted = [...rows.slice(turn), ...rows.slice(0, turn), null];
      const withNull = [...rows, null];
      expect(isSortedUntilByKey(withNull, name)).toBe(i ? turn : n + 1);
      expect(maxByKey(withNull, name)).toBe(rows[turn - 1]);
      assertSame(toSortedByCachedKey(withNull, name), sorted);
      assertSame(withNull.toSorted(comparing(name)), sorted);
    }
  },
);
