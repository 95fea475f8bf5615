import { kLargest, kSmallestByKey, partialSort, sortedSlice } from "@x/partial-sort";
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
