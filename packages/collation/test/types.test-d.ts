import { collation } from "@x/collation";
import { expectTypeOf, test } from "vitest";

test("it takes the collator's arguments, and compares any values", () => {
  expectTypeOf(["b", "a"].sort(collation(["de", "en"], { numeric: true }))).toEqualTypeOf<string[]>();
  expectTypeOf(collation()(1, null)).toEqualTypeOf<number>();
  // @ts-expect-error no such sensitivity
  collation("en", { sensitivity: "some" });
});
