import { dedup, dedupBy, dedupByKey, dedupIter } from "@x/dedup";
import { expectTypeOf, test } from "vitest";

test("results keep their types", () => {
  expectTypeOf(dedup([{ id: 1 }])).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(dedupBy(new Float32Array(1), (a, b) => a - b < 1)).toEqualTypeOf<Float32Array<ArrayBuffer>>();
  expectTypeOf([...dedupIter("abc")]).toEqualTypeOf<string[]>();
  // @ts-expect-error a comparator is no test of sameness
  dedupBy([1], (a, b) => a - b);
});

test("a compare gets the type of the keys", () => {
  const rows = [{ id: 1, name: "a" }];
  dedupByKey(rows, "name", { compare: (a, b) => a.localeCompare(b) });
  dedupByKey(rows, (row) => row.id, { compare: (a, b) => a - b, descending: true });
  // @ts-expect-error the keys are numbers
  dedupByKey(rows, (row) => row.id, { compare: (a: string, b: string) => a.localeCompare(b) });
});
