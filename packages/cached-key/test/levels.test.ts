import { toSortedByCachedKey } from "@x/cached-key";
import { arrayOf, assertSame, checkTables, counted, integers, picks, stableSorted } from "@x/testkit";
import { expect, inject, test } from "vitest";

test("a sort takes levels", () => {
  checkTables(({ table, levels, defaults, sorted }) =>
    assertSame(toSortedByCachedKey(table, levels, defaults), sorted),
  );
});

test.each([
  ["a sort", (rows, key, order) => toSortedByCachedKey(rows, key, order)],
  [
    "a later level, at which all rows tie,",
    (rows, key, order) => toSortedByCachedKey(rows, [() => 0, { key, ...order }]),
  ],
])("%s compares repeated keys once", (_name, sort) => {
  const rows = picks([..."abcdefghijABCDEFGHIJ"], 20_000).map((name) => ({ name }));
  const caseless = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
  const compare = counted(caseless);
  const expected = rows.toSorted((a, b) => caseless(a.name, b.name));
  assertSame(
    sort(rows, (row) => row.name, { compare }),
    expected,
  );
  // `/lite` compares every key, as a merge sort or a selection does.
  expect(compare.calls).toBeLessThan(inject("isLite") ? 20_000 * Math.log2(20_000) : 1000);
});

test.each([149, 150, 151])(
  "a compare may tell the zeros apart, among %i distinct keys of 300",
  (distinct) => {
    const compare = (a, b) => a - b || 1 / a - 1 / b || 0;
    for (const zero of [0, -0]) {
      const keys = [...integers("sorted", 299).map((x) => x % distinct), zero];
      assertSame(
        toSortedByCachedKey(keys, (x) => x, { compare }),
        keys.toSorted(compare),
      );
    }
  },
);

test.each([9, 5000])("dates among %i keys come after numbers, whatever their times", (n) => {
  const keys = integers("random", n).map((x, i) => (i % 3 ? new Date(x % 100) : x % 1000));
  assertSame(
    toSortedByCachedKey(keys, (key) => key),
    stableSorted(keys),
  );
});

test.each([100, 5000])("a sorted table of %i takes about one comparison a row after a small change", (n) => {
  const compare = counted((a, b) => a.rank - b.rank);
  const levels = [(row) => row.group, { key: (row) => row, compare }];
  const sorted = arrayOf(n, (rank) => ({ group: Math.floor((4 * rank) / n), rank }));
  const moved = (from, to) => sorted.toSpliced(from, 1).toSpliced(to, 0, sorted[from]);
  for (const rows of [sorted, sorted.toReversed(), moved(7, n - 1), moved(n - 9, 0), moved(40, 60)]) {
    compare.calls = 0;
    assertSame(toSortedByCachedKey(rows, levels), sorted);
    expect(compare.calls).toBeLessThan(n + 50);
  }
});

test.each([100, 20_000])("a key may sort %i rows of its own, in the midst of a long sort", (n) => {
  const rows = integers("random", 20_000);
  const inner = integers("random", n, 2);
  const sorted = stableSorted(inner);
  const key = (x) => {
    if (x === rows[4999] || x === rows[14_999])
      assertSame(toSortedByCachedKey(inner, [(y) => y >> 4, Number]), sorted);
    return x % 5 ? x % 1000 : null;
  };
  const expected = stableSorted(rows, {}, key);
  for (let round = 0; round < 2; round++) assertSame(toSortedByCachedKey(rows, key), expected);
});

test.each([64, 1000, 20_000])("%i rows by two numbers, in order or turned around but for a few", (n) => {
  for (const [groups, descending] of [
    [7, false],
    [n, true],
    [1e9, false],
  ]) {
    const compare = (a, b) => a.x - b.x || (descending ? b.y - a.y : a.y - b.y);
    const rows = integers("random", n + 3).map((x, i) => ({ x: x % groups, y: i % 50 ? (x >> 8) % 999 : 0 }));
    const sorted = rows.slice(3).sort(compare);
    for (const table of [sorted, sorted.toReversed()]) {
      for (const at of [0, n >> 1, n]) {
        const edited = table.toSpliced(at, 0, ...rows.slice(0, 3));
        assertSame(toSortedByCachedKey(edited, ["x", { key: "y", descending }]), edited.toSorted(compare));
      }
    }
  }
});
