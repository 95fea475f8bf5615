import { kLargestByKey, kSmallestByKey, partialSortByKey, sortedSliceByKey } from "@x/partial-sort";
import {
  assertArranged,
  assertSame,
  checkTables,
  comparatorOf,
  counted,
  flights,
  integers,
  picks,
} from "@x/testkit";
import { expect, inject, test } from "vitest";

test("every function by key takes levels", () => {
  checkTables(({ table, levels, defaults, compare, sorted, at }) => {
    const end = Math.min(at + 5, table.length);
    for (const items of [table, table.values()]) {
      assertSame(sortedSliceByKey(items, at, at + 5, levels, defaults), sorted.slice(at, at + 5));
    }
    assertArranged(partialSortByKey([...table], at, end, levels, defaults), sorted, at, end, compare);

    const { missing } = defaults;
    const rising = levels.with(0, { ...levels[0], descending: false });
    const flipped = rising.map((level) => ({ ...level, descending: !level.descending }));
    for (const [top, given, list] of [
      [kSmallestByKey, levels, levels],
      [kLargestByKey, rising, flipped],
    ]) {
      assertSame(
        top(table, 3, given, { missing }),
        table.toSorted(comparatorOf(list, { missing })).slice(0, 3),
      );
    }
  });
});

test("no levels leave all tied, and a bad one is named", () => {
  expect(kLargestByKey([1, 3, 2], 2, [])).toEqual([1, 3]);
  expect(() => kLargestByKey([1, 2], 1, [{ key: Number, desc: true }])).toThrow(/of keys\[0\] .*descending/);
  expect(() => sortedSliceByKey([1, 2], 0, 1, [Number, -5])).toThrow(/^keys\[1\] .*5/);
});

test("consecutive pages of flights neither overlap nor skip a tie", () => {
  const rows = flights().slice(0, 16_000);
  const levels = [{ key: (row) => row.distance >> 8 }, { key: (row) => row.delay >> 3, descending: true }];
  const pages = integers("sorted", 80).flatMap((page) =>
    sortedSliceByKey(rows, 200 * page, 200 * page + 200, levels),
  );
  assertSame(pages, rows.toSorted(comparatorOf(levels)));
});

test.each([0, 9000])("the page from %i on compares repeated keys once", (from) => {
  const rows = picks([..."abcdefghijABCDEFGHIJ"], 20_000).map((name) => ({ name }));
  const caseless = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
  const compare = counted(caseless);
  const expected = rows.toSorted((a, b) => caseless(a.name, b.name));
  assertSame(
    sortedSliceByKey(rows, from, from + 50, (row) => row.name, { compare }),
    expected.slice(from, from + 50),
  );
  // `/lite` compares every key, as a merge sort or a selection does.
  expect(compare.calls).toBeLessThan(inject("isLite") ? 3 * 20_000 : 2000);
});

test.each([20, 10_000])("a name reads each of %i getters once", (n) => {
  let reads = 0;
  const rows = Array.from({ length: n }, () => ({
    get down() {
      return -++reads;
    },
  }));
  expect(kSmallestByKey(rows, 1, "down")[0]).toBe(rows[n - 1]);
  expect(reads).toBe(n);
});

test.each([-Infinity, -1e300, -0, 5e-324, 7, Infinity])(
  "a later level decides ties at %d in a long array",
  (x) => {
    const rows = Array.from({ length: 10_000 }, (_, i) => ({ x, down: -i }));
    expect(kSmallestByKey(rows, 2, ["x", "down"])).toEqual([rows[9999], rows[9998]]);
  },
);

test.each([1, 16, 17, 50])("the first %i need no later key of a row that has lost", (k) => {
  const rows = integers("sorted", 100).map((a) => ({ a, o: a < 50 ? { n: a } : null }));
  assertSame(kSmallestByKey(rows, k, ["a", (row) => row.o.n]), rows.slice(0, k));
});
