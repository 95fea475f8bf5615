// Tuples are split into columns block by block, and the first of them decide how many columns there are.
import { argsort, rank } from "@x/cached-key";
import { arrayOf, assertSame, integers, orders, sortedPositions } from "@x/testkit";
import { describe, expect, test } from "vitest";

const LENGTH = 2100;
const digits = integers("random", LENGTH, 5).map((x) => Math.abs(x));
const tupleOf = (i, length) => arrayOf(length, (at) => (digits[i] >> at) & 1);

/** The keys before some position, and those from there on. */
const CHANGES = {
  "missing keys, then pairs": [() => null, (i) => tupleOf(i, 2)],
  "pairs, then missing keys too": [(i) => tupleOf(i, 2), (i) => [tupleOf(i, 2), undefined, NaN][i % 3]],
  "pairs, then any length": [(i) => tupleOf(i, 2), (i) => tupleOf(i, i % 5)],
  "eight elements, then nine too": [(i) => tupleOf(i, 8), (i) => tupleOf(i, 8 + (i % 2))],
  "pairs, then other kinds too": [(i) => tupleOf(i, 2), (i) => [tupleOf(i, 2), `${i % 7}`, i % 5, []][i % 4]],
};

describe.each(Object.entries(CHANGES))("%s", (_name, [early, late]) => {
  test.each([1, 63, 64, 65, 1023, 1024, 1025, 2048])("from position %i on", (change) => {
    const keys = arrayOf(LENGTH, (i) => (i < change ? early : late)(i));
    const before = structuredClone(keys);
    for (const order of orders) assertSame(argsort(keys, undefined, order), sortedPositions(keys, order));
    expect(keys).toEqual(before);
  });
});

test("a longer tuple does not tie with its prefix, which came in an earlier block", () => {
  const keys = [...arrayOf(1024, () => [1, 2]), [1, 2, 0], [1, 2], [1]];
  const [prefix, longer, samePrefix, shorter] = rank(keys).slice(1023);
  expect([shorter, samePrefix, longer].map((each) => Math.sign(each - prefix))).toEqual([-1, 0, 1]);
});
