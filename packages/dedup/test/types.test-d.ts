import { dedup, dedupBy, dedupIter } from "@x/dedup";
import { expectTypeOf, test } from "vitest";

test("results keep their types", () => {
  expectTypeOf(dedup([{ id: 1 }])).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(dedupBy(new Float32Array(1), (a, b) => a - b < 1)).toEqualTypeOf<Float32Array<ArrayBuffer>>();
  expectTypeOf([...dedupIter("abc")]).toEqualTypeOf<string[]>();
  // @ts-expect-error a comparator is no test of sameness
  dedupBy([1], (a, b) => a - b);
});
