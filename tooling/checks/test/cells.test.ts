// The keys of @x/cells in the functions of the other packages.
import { rank, toSortedByCachedKey } from "@x/cached-key";
import { asNumber, atPath } from "@x/cells";
import { comparing } from "@x/core-kernels";
import { dedupByKey } from "@x/dedup";
import { isSortedByKey } from "@x/is-sorted";
import { maxByKey } from "@x/partial-sort";
import { medianByKey } from "@x/quantile";
import { nearestByKey } from "@x/sorted";
import { expect, test } from "vitest";

test("blank text is no zero", () => {
  const [cells, key] = [["12", "", "-3", "  ", "20"], asNumber()];
  const sorted = toSortedByCachedKey(cells, key);
  expect(sorted).toEqual(["-3", "12", "20", "", "  "]);
  expect(cells.toSorted(comparing(key))).toEqual(sorted);
  expect([medianByKey(cells, key), maxByKey(cells, key), nearestByKey(sorted, 1, key)]).toEqual([
    12,
    "20",
    0,
  ]);
  expect(isSortedByKey(sorted, key, { missing: "last" })).toBe(true);
  expect(dedupByKey(sorted, key)).toEqual(["-3", "12", "20", ""]);
});

test("two kinds of blank tie", () => {
  const rows = [{ name: "z", ord: null }, { name: "a" }, { name: "m", ord: 10 }];
  expect(toSortedByCachedKey(rows, [atPath("ord"), "name"]).map((row) => row.name)).toEqual(["m", "a", "z"]);
  expect([...rank(rows, atPath("ord"))]).toEqual([2, 2, 1]);
});
