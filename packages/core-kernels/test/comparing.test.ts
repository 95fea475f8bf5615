import { comparing } from "@x/core-kernels";
import { assertSame, checkTables, counted } from "@x/testkit";
import { expect, test } from "vitest";

test("the native sort by it is the stable sort by its levels", () => {
  checkTables(({ table, levels, defaults, sorted }) => {
    assertSame(table.toSorted(comparing(levels, defaults)), sorted);
    assertSame(
      table.toSorted(
        comparing(
          levels.map((level, i) => ({ ...level, key: `${i}` })),
          defaults,
        ),
      ),
      sorted,
    );
  });
});

test("missing keys never reach a compare, and stay last downward", () => {
  const { compare } = new Intl.Collator("sv");
  const rows = [null, "z", undefined, "ä", "a"].map((name) => ({ name }));
  expect(rows.toSorted(comparing("name", { compare, descending: true })).map(({ name }) => name)).toEqual([
    "ä",
    "z",
    "a",
    null,
    undefined,
  ]);
});

test("keys get the item alone, and only the levels that are needed", () => {
  const second = counted((...args) => args.length * args[0].b);
  const compare = comparing(["a", second]);
  expect(compare({ a: 1, b: 1 }, { a: 2, b: 0 })).toBeLessThan(0);
  expect(second.calls).toBe(0);
  expect(compare({ a: 1, b: 1 }, { a: 1, b: 0 })).toBeGreaterThan(0);
  expect(comparing((...args) => (args.length === 1 ? 0 : expect.unreachable()))(1, 2)).toBe(0);
  expect(comparing("a", { compare: () => NaN })({ a: 1 }, { a: 2 })).toBe(0);
});

test("arguments are checked when it is made, and a direction in a list at its first use", () => {
  expect(() => comparing(-5)).toThrow(/^key must be/);
  expect(() => comparing("a", { order: "desc" })).toThrow(/one of { descending/);
  expect(() => [{ a: 1 }, { a: 2 }].sort(comparing(["a", "desc"]))).toThrow(/{ key, descending }/);
});
