// The loops that keep a number for each key must not confuse a number with a date of the same time.
import { runInNewContext } from "node:vm";
import { isSortedUntilByKey } from "@x/is-sorted";
import { kSmallestByKey, maxByKey, minByKey, shortlist } from "@x/partial-sort";
import { binarySearchByKey, lowerBoundByKey, mergeByKey, upperBoundByKey } from "@x/sorted";
import { assertSame, comparatorFor, naturalOrder, picks, withTypesOf } from "@x/testkit";
import { expect, test } from "vitest";

const dates = [new Date(-1), new Date(0), new Date(2), runInNewContext("new Date(1)")];
const VALUES = [...dates, -Infinity, -0, 0, 1, 1n, 2.5, Infinity, "1", null];
const key = (row) => row.key;
const samples = Array.from({ length: 400 }, (_, seed) =>
  picks(VALUES, 2 + (seed % 9), seed + 1).map((value) => ({ key: value })),
);
const sortedBy = (rows, order?) => rows.toSorted((a, b) => comparatorFor(order)(a.key, b.key));

test("in min, max, a top k and a shortlist", () => {
  for (const rows of samples) {
    const expected = sortedBy(rows);
    const [least, greatest] = [expected[0], sortedBy(rows, { descending: true })[0]];
    expect(minByKey(rows, key)).toBe(least.key === null ? undefined : least);
    expect(maxByKey(rows, key)).toBe(greatest.key === null ? undefined : greatest);
    assertSame(kSmallestByKey(rows, 3, key), expected.slice(0, 3));
    const list = shortlist(3, key).addAll(rows.slice(0, 1)).add(rows[1]).addAll(rows.slice(2));
    assertSame(list.toArray(), expected.slice(0, 3));
  }
});

test("in a check of order", () => {
  for (const rows of [...samples, ...samples.map((each) => sortedBy(each))]) {
    const end = rows.findIndex((row, i) => i > 0 && naturalOrder(rows[i - 1].key, row.key) > 0);
    expect(isSortedUntilByKey(rows, key)).toBe(end < 0 ? rows.length : end);
  }
});

test("in a search and a merge", () => {
  for (const rows of samples) {
    const v = sortedBy(rows);
    const hasTypeOfAKey = (target) => withTypesOf([target], rows.map(key)).length === rows.length;
    for (const target of VALUES.filter(hasTypeOfAKey)) {
      const signs = v.map((row) => Math.sign(naturalOrder(row.key, target)));
      expect(lowerBoundByKey(v, target, key)).toBe(signs.filter((sign) => sign < 0).length);
      expect(upperBoundByKey(v, target, key)).toBe(signs.filter((sign) => sign <= 0).length);
      expect(binarySearchByKey(v, target, key)).toBe(signs.findIndex((sign) => !sign));
    }
    assertSame([...mergeByKey([sortedBy(rows.slice(0, 2)), sortedBy(rows.slice(2))], key)], v);
  }
});

test("a date behind a proxy, whose time cannot be read, gets our error", () => {
  const rows = [new Date(1), new Proxy(new Date(2), {})].map((value) => ({ key: value }));
  for (const call of [maxByKey, isSortedUntilByKey]) expect(() => call(rows, key)).toThrow(/^a key must be/);
});
