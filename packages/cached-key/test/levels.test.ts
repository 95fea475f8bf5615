import { toSortedByCachedKey } from "@x/cached-key";
import { assertSame, checkTables, counted, integers, picks } from "@x/testkit";
import { expect, test } from "vitest";

test("a sort takes levels", () => {
  checkTables(({ table, levels, defaults, sorted }) =>
    assertSame(toSortedByCachedKey(table, levels, defaults), sorted),
  );
});

test.each([
  ["a sort", (rows, key, order) => toSortedByCachedKey(rows, key, order)],
  ["a later level", (rows, key, order) => toSortedByCachedKey(rows, [() => 0, { key, ...order }])],
])("%s compares repeated keys once", (_name, sort) => {
  const rows = picks([..."abcdefghijABCDEFGHIJ"], 20_000).map((name) => ({ name }));
  const caseless = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
  const compare = counted(caseless);
  const expected = rows.toSorted((a, b) => caseless(a.name, b.name));
  assertSame(
    sort(rows, (row) => row.name, { compare }),
    expected,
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
