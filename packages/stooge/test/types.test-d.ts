import "@x/stooge/methods";
import { expectTypeOf, test } from "vitest";

test("the methods are typed", () => {
  expectTypeOf([1].stoogeSort({ maxLength: 5 })).toEqualTypeOf<number[]>();
  expectTypeOf([{ a: 1 }].stoogeSortByKey((row) => row.a)).toEqualTypeOf<{ a: number }[]>();
  // @ts-expect-error objects have no natural order
  [{ a: 1 }].stoogeSort();
});
