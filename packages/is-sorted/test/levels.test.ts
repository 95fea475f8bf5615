import { isSortedByKey, isSortedUntilByKey } from "@x/is-sorted";
import { checkTables } from "@x/testkit";
import { expect, test } from "vitest";

test("a check takes levels", () => {
  checkTables(({ table, levels, defaults, compare, sorted }) => {
    const spelled = { missing: "last", ...defaults };
    const fault = table.findIndex((row, i) => i > 0 && compare(table[i - 1], row) > 0);
    expect(isSortedByKey(sorted, levels, spelled)).toBe(true);
    expect(isSortedUntilByKey(table, levels, spelled)).toBe(fault < 0 ? table.length : fault);
  });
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
        [1, NaN],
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

test("a key may be a name", () => {
  expect([
    isSortedByKey(["b", "aa"], "length"),
    isSortedByKey(["b", "aa"], [{ key: "length", descending: true }]),
  ]).toEqual([true, false]);
});
