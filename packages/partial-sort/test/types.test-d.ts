import {
  kLargest,
  kSmallestByKey,
  max,
  maxByKey,
  partialSort,
  shortlist,
  sortedSlice,
  sortedSliceByKey,
} from "@x/partial-sort";
import { expectTypeOf, test } from "vitest";

test("results keep their types", () => {
  expectTypeOf(partialSort(new Float32Array(1), 0, 1)).toEqualTypeOf<Float32Array<ArrayBuffer>>();
  expectTypeOf(sortedSlice(new Set(["a"]), 0, 1)).toEqualTypeOf<string[]>();
  expectTypeOf(kLargest(new BigInt64Array(1), 1)).toEqualTypeOf<bigint[]>();
  const collator = new Intl.Collator();
  expectTypeOf(kSmallestByKey([{ a: "" }], 1, (row) => row.a, { compare: collator.compare })).toEqualTypeOf<
    { a: string }[]
  >();
});

test("misuse does not compile", () => {
  // @ts-expect-error objects need a key
  partialSort([{}], 0, 1);
  // @ts-expect-error the name gives the direction
  kLargest([1], 1, { descending: true });
});

test("each level infers its own key type", () => {
  const table = [{ age: 1, version: { major: 1 } }];
  const page = sortedSliceByKey(table, 0, 1, [
    (row) => row.age,
    { key: (row) => row.version, compare: (a, b) => a.major - b.major },
  ]);
  expectTypeOf(page).toEqualTypeOf<typeof table>();
  // @ts-expect-error an object needs a compare
  sortedSliceByKey(table, 0, 1, [(row) => row.version]);
});

test("min and max give no missing value", () => {
  expectTypeOf(max([1, null])).toEqualTypeOf<number | undefined>();
  expectTypeOf(maxByKey([{ a: 1 }], "a")).toEqualTypeOf<{ a: number } | undefined>();
  shortlist<{ a: number }>(3, ["a"]).add({ a: 1 });
  // @ts-expect-error the name gives the direction
  maxByKey([{ a: 1 }], "a", { descending: true });
});
