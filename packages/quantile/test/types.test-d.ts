import { median, quantile, quantileByKey } from "@x/quantile";
import { expectTypeOf, test } from "vitest";

test("a list of p gives a list, and only numbers have quantiles", () => {
  expectTypeOf(quantile(new BigInt64Array(1), 0.5)).toEqualTypeOf<number | undefined>();
  expectTypeOf(quantileByKey(["a"], [0.5], (s) => s.length)).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf([[1]].map(median)).toEqualTypeOf<(number | undefined)[]>();
  // @ts-expect-error a string
  quantile(["1"], 0.5);
});

test("a key is a name, or a function that gives a number", () => {
  expectTypeOf(quantileByKey([{ ms: 1, url: "" }], 0.5, "ms")).toEqualTypeOf<number | undefined>();
  // @ts-expect-error a string
  quantileByKey([{ ms: 1, url: "" }], 0.5, (row) => row.url);
});
