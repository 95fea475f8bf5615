import { rank } from "@x/cached-key";
import {
  assertSame,
  checkTables,
  columnKinds,
  comparatorFor,
  integers,
  keyColumn,
  orders,
  picks,
  typedFrom,
  typedKinds,
} from "@x/testkit";
import { expect, test } from "vitest";

/** By counting, as the methods are defined. */
function expectRanks(items, compare, ranksBy) {
  const counts = items.map((item, i) => ({
    before: items.filter((other) => compare(other, item) < 0).length,
    tied: items.filter((other) => compare(other, item) === 0).length,
    earlier: items.slice(0, i).filter((other) => compare(other, item) === 0).length,
  }));
  const distinct = [...new Set(counts.map(({ before }) => before))].sort((a, b) => a - b);
  const expected = {
    min: ({ before }) => before + 1,
    max: ({ before, tied }) => before + tied,
    dense: ({ before }) => distinct.indexOf(before) + 1,
    average: ({ before, tied }) => before + (tied + 1) / 2,
    ordinal: ({ before, earlier }) => before + earlier + 1,
  };
  for (const [ties, of] of Object.entries(expected)) assertSame(ranksBy(ties), counts.map(of), ties);
}

test("a leaderboard", () => {
  expect(rank([5, 5, 0, 0, 0], undefined, { descending: true, ties: "dense" })).toEqual(
    new Float64Array([1, 1, 2, 2, 2]),
  );
  expect(rank(new Set([3, 1]))).toEqual(new Float64Array([2, 1]));
  expect([rank([]), rank([{}], expect.unreachable)]).toEqual([new Float64Array(0), new Float64Array([1])]);
});

test.each(columnKinds)("of %s", (kind) => {
  for (const [i, n] of [2, 63, 64, 300].entries()) {
    const keys = picks(keyColumn(kind, "random", 40), n);
    expectRanks(keys, comparatorFor(orders[i]), (ties) => rank(keys, undefined, { ...orders[i], ties }));
  }
});

test("by levels", () => {
  checkTables(({ table, levels, defaults, compare }) => {
    const rows = table.slice(0, 60);
    expectRanks(rows, compare, (ties) => rank(rows, levels, { ...defaults, ties }));
  });
});

test.each([20, 200])("of typed arrays of %i", (n) => {
  const floats = new Float64Array(picks([0, -0, NaN, 1, -Infinity], n));
  for (const v of [floats, ...typedKinds.map((Kind) => typedFrom(Kind, integers("few distinct", n)))]) {
    expectRanks(Array.from(v), comparatorFor({ descending: true }), (ties) =>
      rank(v, undefined, { descending: true, ties }),
    );
  }
});

test.each([20, 200])("ties under a compare are ties, among %i", (n) => {
  const { compare } = new Intl.Collator("en", { sensitivity: "base" });
  for (const values of [
    ["a", "Á", "b", "B", null],
    integers("sorted", n).map((x) => `${"aA"[x & 1]}${x >> 1}`),
  ]) {
    const names = picks(values, n);
    expectRanks(names, comparatorFor({ compare }), (ties) => rank(names, undefined, { compare, ties }));
  }
});

test("an unknown method, or SciPy's spelling of the option, is an error", () => {
  expect(() => rank([1], undefined, { ties: "first" })).toThrow(/^options.ties must be one of min, max/);
  expect(() => rank([1], undefined, { method: "dense" })).toThrow(/one of {.* ties }, got "method"/);
});
