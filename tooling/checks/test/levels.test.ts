import { toSortedByCachedKey } from "@x/cached-key";
import { selectNthByKey, sortUnstableByKey } from "@x/core-kernels";
import { isSortedByKey, isSortedUntilByKey } from "@x/is-sorted";
import { kLargestByKey, kSmallestByKey, partialSortByKey, sortedSliceByKey } from "@x/partial-sort";
import { stoogeSortByKey } from "@x/stooge";
import {
  assertArranged,
  assertSame,
  check,
  comparatorFor,
  counted,
  flights,
  integers,
  order,
  picks,
  sortable,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

function comparatorOf(levels, defaults) {
  const comparators = levels.map((level) => comparatorFor({ ...defaults, ...level }));
  return (a, b) => levels.reduce((result, { key }, i) => result || comparators[i](key(a), key(b)), 0);
}

test("every function by key takes levels", () => {
  const rows = fc.array(fc.tuple(fc.constantFrom(1, 2, 3, "a", null), sortable), {
    minLength: 1,
    maxLength: 400,
    size: "max",
  });
  check(
    fc.property(rows, order, order, order, fc.nat(), (table, first, second, defaults, seed) => {
      const levels = [first, second].map((options, i) => ({ key: (row) => row[i], ...options }));
      const compare = comparatorOf(levels, defaults);
      const sorted = table.toSorted(compare);
      const at = seed % table.length;
      const end = Math.min(at + 5, table.length);
      for (const items of [table, table.values()]) {
        assertSame(sortedSliceByKey(items, at, at + 5, levels, defaults), sorted.slice(at, at + 5));
      }
      assertArranged(sortUnstableByKey([...table], levels, defaults), sorted, 0, table.length, compare);
      assertArranged(partialSortByKey([...table], at, end, levels, defaults), sorted, at, end, compare);
      expect(compare(selectNthByKey([...table], at, levels, defaults), sorted[at]) || 0).toBe(0);
      const few = table.slice(0, 12);
      assertArranged(
        stoogeSortByKey([...few], levels, defaults),
        few.toSorted(compare),
        0,
        few.length,
        compare,
      );

      const { missing } = defaults;
      const flipped = levels.map((level) => ({ ...level, descending: !level.descending }));
      for (const [top, list] of [
        [kSmallestByKey, levels],
        [kLargestByKey, flipped],
      ]) {
        assertSame(
          top(table, 3, levels, { missing }),
          table.toSorted(comparatorOf(list, { missing })).slice(0, 3),
        );
      }

      const spelled = { missing: "last", ...defaults };
      const fault = table.findIndex((row, i) => i > 0 && compare(table[i - 1], row) > 0);
      expect(isSortedByKey(sorted, levels, spelled)).toBe(true);
      expect(isSortedUntilByKey(table, levels, spelled)).toBe(fault < 0 ? table.length : fault);
    }),
    150,
  );
});

test("a check by levels is strict over all of them, and stops at keys that cannot be compared", () => {
  const levels = [(row) => row[0], (row) => row[1]];
  expect(
    isSortedByKey(
      [
        [1, 1],
        [1, 2],
      ],
      levels,
      { strict: true },
    ),
  ).toBe(true);
  expect(
    isSortedByKey(
      [
        [1, 1],
        [1, 1],
      ],
      levels,
      { strict: true },
    ),
  ).toBe(false);
  expect(
    isSortedByKey(
      [
        [1, 1],
        [1, null],
      ],
      levels,
    ),
  ).toBe(false);
  expect(
    isSortedByKey(
      [
        [1, 1],
        [2, 2],
      ],
      [{ key: levels[0], compare: () => undefined }, levels[1]],
    ),
  ).toBe(false);
});

test("no levels leave all tied, and a bad one is named", () => {
  expect(kLargestByKey([1, 3, 2], 2, [])).toEqual([1, 3]);
  expect(() => kLargestByKey([1, 2], 1, [{ key: Number, desc: true }])).toThrow(/^keys\[0\] .*descending/);
  expect(() => sortedSliceByKey([1, 2], 0, 1, [Number, "age"])).toThrow(/^keys\[1\] .*"age"/);
});

test("consecutive pages of flights neither overlap nor skip a tie", () => {
  const rows = flights().slice(0, 16_000);
  const levels = [{ key: (row) => row.distance >> 8 }, { key: (row) => row.delay >> 3, descending: true }];
  const pages = integers("sorted", 80).flatMap((page) =>
    sortedSliceByKey(rows, 200 * page, 200 * page + 200, levels),
  );
  assertSame(pages, rows.toSorted(comparatorOf(levels)));
});

test.each([
  ["a sort", (rows, key, order) => toSortedByCachedKey(rows, key, order).slice(0, 50), 0],
  [
    "a later level",
    (rows, key, order) => toSortedByCachedKey(rows, [() => 0, { key, ...order }]).slice(0, 50),
    0,
  ],
  ["a first page", (rows, key, order) => sortedSliceByKey(rows, 0, 50, key, order), 0],
  ["a middle page", (rows, key, order) => sortedSliceByKey(rows, 9000, 9050, key, order), 9000],
])("%s compares repeated keys once", (_name, call, from) => {
  const rows = picks([..."abcdefghijABCDEFGHIJ"], 20_000).map((name) => ({ name }));
  const caseless = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
  const compare = counted(caseless);
  const expected = rows.toSorted((a, b) => caseless(a.name, b.name));
  assertSame(
    call(rows, (row) => row.name, { compare }),
    expected.slice(from, from + 50),
  );
  expect(compare.calls).toBeLessThan(1000);
});

test.each([49, 50, 51])("a compare may tell the zeros apart, among %i distinct keys of 100", (distinct) => {
  const compare = (a, b) => a - b || 1 / a - 1 / b || 0;
  for (const zero of [0, -0]) {
    const keys = [...integers("sorted", 99).map((x) => x % distinct), zero];
    assertSame(
      toSortedByCachedKey(keys, (x) => x, { compare }),
      keys.toSorted(compare),
    );
  }
});
