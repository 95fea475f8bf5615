import { trySortBy, trySortByCachedKey } from "@x/cached-key";
import { ascending, assertSame, counted, integers, patterns, throwingAt } from "@x/testkit";
import { expect, test } from "vitest";

test("trySortByCachedKey names the element whose key threw, whatever it threw", () => {
  const input = integers("random", 30);
  for (const error of [new Error("bad"), undefined]) {
    for (let index = 0; index < 30; index++) {
      const v = [...input];
      expect(trySortByCachedKey(v, [() => 0, throwingAt(index, error, (x) => x)])).toStrictEqual({
        ok: false,
        error,
        index,
      });
      assertSame(v, input);
    }
  }
  expect(trySortByCachedKey(input, (x) => x, { descending: true }).value).toBe(input);
  assertSame(
    input,
    input.toSorted((a, b) => b - a),
  );
});

test("trySortByCachedKey captures a compare that throws, with index -1", () => {
  const compare = throwingAt(1, "stop", ascending);
  expect(trySortByCachedKey([3, 1, 2], (x) => x, { compare })).toStrictEqual({
    ok: false,
    error: "stop",
    index: -1,
  });
});

test.each(patterns)("trySortBy is stable, %s", (pattern) => {
  const rows = integers(pattern, 3000).map((x) => ({ x: x % 500 }));
  const expected = rows.toSorted((a, b) => a.x - b.x);
  expect(trySortBy(rows, (a, b) => a.x - b.x).value).toBe(rows);
  assertSame(rows, expected);
});

test("trySortBy shows its comparator the missing values", () => {
  const value = (x) => x || 0;
  expect(trySortBy([1, undefined, NaN, -1, null], (a, b) => value(a) - value(b)).value).toEqual([
    -1,
    undefined,
    NaN,
    null,
    1,
  ]);
});

test("trySortBy leaves the input untouched at whichever call it fails", () => {
  const input = Int32Array.from(integers("random", 60));
  const counter = counted(ascending);
  trySortBy(input.slice(), counter);
  for (let call = 0; call < counter.calls; call++) {
    const v = input.slice();
    expect(trySortBy(v, throwingAt(call, "stop", ascending))).toStrictEqual({ ok: false, error: "stop" });
    assertSame(v, input);
  }
});

test("trySortBy reports a comparator that fails on one pair only", () => {
  // Two records are compared by both of their concatenations, which must fit 32 bits.
  const encode = (a, b) => {
    const code = Number(`${a.id}${b.id}`);
    if (code >= 2 ** 32) throw new RangeError("overflow");
    return code;
  };
  const compare = (a, b) => encode(a, b) - encode(b, a);
  const records = [3, 99_998, 12, 7, 99_997, 40].map((id) => ({ id }));
  const v = [...records];
  expect(trySortBy(v, compare)).toEqual({ ok: false, error: new RangeError("overflow") });
  assertSame(v, records);
  expect(trySortBy(v.slice(2), compare).value.map(({ id }) => id)).toEqual([12, 40, 7, 99_997]);
});

test("bad arguments still throw, unless inside a callback", () => {
  expect(() => trySortBy([2, 1], (a, b) => a > b)).toThrow(/a - b/);
  expect(() => trySortBy([2, 1])).toThrow(/^compare/);
  expect(() => trySortBy(Object.freeze([2, 1]), ascending)).toThrow(/frozen/);
  expect(() => trySortByCachedKey([2, 1], () => ({}))).toThrow(TypeError);
  expect(trySortByCachedKey([2, 1], () => trySortBy(null, ascending))).toMatchObject({ ok: false, index: 0 });
});
