import { binarySearchByKey, lowerBoundByKey, mergeAsyncByKey, mergeByKey, nearestByKey } from "@x/sorted";
import { expectTypeOf, test } from "vitest";

const rows = [{ at: new Date(), title: "", version: { major: 1 } }];

test("a target has the type of its key", () => {
  expectTypeOf(lowerBoundByKey(rows, new Date(), "at")).toEqualTypeOf<number>();
  binarySearchByKey(rows, { major: 2 }, "version", { compare: (a, b) => a.major - b.major });
  lowerBoundByKey(rows, ["a"], ["title", "at"]);
  expectTypeOf([...mergeByKey([rows], "at")]).toEqualTypeOf<typeof rows>();
  mergeByKey([rows, rows], (row) => row.at);
  mergeAsyncByKey([rows, rows], (row) => row.at);
  // @ts-expect-error a number is never compared with a date
  lowerBoundByKey(rows, 5, (row) => row.at);
});

test("nearest mixes numbers and dates, and takes nothing else", () => {
  expectTypeOf(nearestByKey(rows, 5, "at")).toEqualTypeOf<number>();
  // @ts-expect-error strings have no distance
  nearestByKey(rows, 5, (row) => row.title);
});
