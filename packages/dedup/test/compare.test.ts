import { dedupByKey, dedupIterByKey, partitionDedupByKey, runsByKey } from "@x/dedup";
import { describe, expect, test } from "vitest";

const { compare } = new Intl.Collator("en", { sensitivity: "base" });
const itself = (x) => x;

describe.each([
  (v, key, order) => dedupByKey(v, key, order),
  (v, key, order) => v.slice(0, partitionDedupByKey(v, key, order)),
  (v, key, order) => [...dedupIterByKey(v, key, order)],
  (v, key, order) => Array.from(runsByKey(v, key, order), (run) => run[0]),
])("%s", (kept) => {
  test("takes keys that tie under compare for the same", () => {
    expect(kept(["a", "A", "b", "á"], itself, { compare })).toEqual(["a", "b", "á"]);
    expect(kept([{ n: 1n }, { n: 3n }, { n: 4n }], "n", { compare: (a, b) => (a % 2n) - (b % 2n) })).toEqual([
      { n: 1n },
      { n: 4n },
    ]);
  });

  test("keeps missing keys from compare", () => {
    const v = ["null", null, null, undefined, NaN, new Date(NaN), "NaN"];
    expect(kept(v, itself, { compare })).toEqual(["null", null, undefined, NaN, "NaN"]);
  });

  test("uses nothing else of an order", () => {
    expect(kept([1, 1, 2], itself, { descending: true, missing: "first" })).toEqual([1, 2]);
  });

  test.each([[compare], [{ compare: "en" }], [{ compare: (a, b) => a === b }], [{ compare: (a) => a }]])(
    "refuses %o",
    (order) => {
      expect(() => kept(["a", "b"], itself, order)).toThrow(TypeError);
    },
  );
});
