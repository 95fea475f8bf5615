// Columns of whole numbers are packed into words, and counted where those are few.
import { argsort, sortByCachedKey, toSortedByCachedKey } from "@x/cached-key";
import { arrayOf, assertPermutation, assertSame, comparatorOf, integers, orders, picks } from "@x/testkit";
import { describe, expect, test } from "vitest";

function assertSorts(...columns) {
  const rows = columns[0].map((_key, id) => ({ id }));
  for (const order of orders) {
    const levels = columns.map((column, depth) => ({
      key: (row) => column[row.id],
      ...(depth ? {} : order),
    }));
    const expected = rows.toSorted(comparatorOf(levels));
    assertSame(toSortedByCachedKey(rows, levels), expected);
    assertSame(sortByCachedKey([...rows], levels), expected);
    assertSame(
      argsort(rows, levels),
      expected.map((row) => row.id),
    );
  }
}

/** `n` whole numbers that span exactly `range` values. */
const spanning = (n, range, least = -3, seed = 1) => [
  least,
  least + range - 1,
  ...integers("random", n - 2, seed).map((x) => least + (x % range)),
];

describe.each([17, 500, 1500])("%i rows", (n) => {
  test.each([1, 2, 8 * n, 8 * n + 1, 2 ** 30, 2 ** 30 + 1])("of %i values", (range) =>
    assertSorts(spanning(n, range)),
  );

  test.each([-(2 ** 31) - 1, -(2 ** 31), 2 ** 31 - 5, 2 ** 31 - 4])("of five values from %i on", (least) =>
    assertSorts(spanning(n, 5, least)),
  );

  test.each([
    [[true, false]],
    [[true, false, null]],
    [[0, -0, 7, NaN, null, undefined]],
    [[new Date(1), new Date(5), new Date(NaN)]],
    [[1n, 2, 3n]],
    [[true, 0, new Date(0)]],
    [[1, 2, 2.5]],
  ])("of %o, alone, after missing keys, and beside other levels", (values) => {
    const keys = picks(values, n);
    assertSorts(keys);
    assertSorts(keys.toSpliced(0, 3, null, undefined, null));
    assertSorts(keys, picks([4, 9, null], n, 2), picks(["a", "b"], n, 3));
  });

  test.each([2 ** 15, 2 ** 15 + 1])("of two levels with 2¹⁵ and %i values", (range) =>
    assertSorts(picks([0, 2 ** 15 - 1], n), spanning(n, range, 0, 2)),
  );
});

test.each([65_536, 65_537])("9,000 rows of %i values", (range) => assertSorts(spanning(9000, range)));

test.each([
  ["empties", (rows) => rows.splice(0)],
  ["adds to", (rows) => rows.push({ x: 0 })],
  ["reverses", (rows) => rows.reverse()],
])("a key that %s the array gets only its rows, and loses none", (_name, change) => {
  for (const scale of [1, 0.3]) {
    const rows = arrayOf(300, (i) => ({ x: scale * ((i * 7919) % 301) }));
    const original = [...rows];
    const key = (row) => {
      expect(original).toContain(row);
      change(rows);
      return row.x;
    };
    assertPermutation(toSortedByCachedKey(rows, key), original);
  }
});
