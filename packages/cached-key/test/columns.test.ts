import { runInNewContext } from "node:vm";
import { argsort, argsortColumns, take } from "@x/cached-key";
import {
  assertSame,
  check,
  columnKinds,
  comparatorOf,
  extremes,
  flights,
  integers,
  keyColumn,
  lengthsAround,
  order,
  randomBits,
  sortedPositions,
  typedFrom,
  typedKinds,
} from "@x/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

function expectedOrder(columns, defaults) {
  const levels = columns.map(({ values, ...options }) => ({ key: (i) => values[i], ...options }));
  return integers("sorted", columns[0].values.length).sort(comparatorOf(levels, defaults));
}

describe("argsortColumns", () => {
  const kind = fc.constantFrom(...typedKinds);
  const maker = fc.oneof(
    kind.map((Kind) => (n, seed) => extremes(Kind, n, seed)),
    kind.map((Kind) => (n, seed) => typedFrom(Kind, integers("few distinct", n, seed))),
    kind.map((Kind) => (n, seed) => randomBits(Kind, n, seed)),
    fc.constantFrom(...columnKinds).map((name) => (n, seed) => keyColumn(name, "few distinct", n, seed)),
  );

  test.each(lengthsAround(["core-kernels/src/accelerators/index.ts"], 3000))(
    "orders %i rows of any columns",
    (n) => {
      const property = fc.property(
        fc.array(fc.tuple(maker, order), { minLength: 1, maxLength: 6 }),
        order,
        (parts, defaults) => {
          const columns = parts.map(([make, options], seed) => ({ values: make(n, seed), ...options }));
          assertSame(argsortColumns(columns, defaults), expectedOrder(columns, defaults));
        },
      );
      check(property, n > 500 ? 15 : 60);
    },
  );

  test("orders real flights, with a compare between typed columns", () => {
    const rows = flights().slice(0, 30_000);
    const columns = [
      { values: Int16Array.from(rows, (row) => row.distance >> 6) },
      { values: Int16Array.from(rows, (row) => row.delay), compare: (a, b) => (a % 3) - (b % 3) },
      { values: Float32Array.from(rows, (row) => row.time), descending: true },
    ];
    assertSame(argsortColumns(columns), expectedOrder(columns));
  });

  test.each([9, 5000])("fills an out of %i that overlaps a column", (n) => {
    for (const second of [Float32Array.from(integers("random", n)), integers("random", n).map(String)]) {
      const first = Uint32Array.from(integers("few distinct", n));
      const expected = expectedOrder([{ values: second }, { values: first }]);
      expect(argsortColumns([second, first], { out: first })).toBe(first);
      assertSame(first, expected);
    }
    const v = Float32Array.from(integers("random", n));
    const [expected, out] = [sortedPositions(v), new Uint32Array(v.buffer)];
    expect(argsort(v, undefined, { out })).toBe(out);
    assertSame(out, expected);
  });

  test.each([0, 1, 2])("fills an out of %i from another realm", (n) => {
    const out = runInNewContext(`new Uint32Array(${n}).fill(7)`);
    assertSame(
      argsort(integers("reversed", n).values(), (x) => x, { out }),
      [1, 0].slice(2 - n),
    );
  });

  const out = new Uint32Array([7, 7]);
  test.each([
    [() => argsortColumns([], { out }), RangeError, /^columns.length/],
    [() => argsortColumns([[1, 2], [1]], { out }), RangeError, /columns\[1\] must be 2.*got 1/],
    [() => argsortColumns([[1, 2, 3]], { out }), RangeError, /out.length must be 3/],
    [() => argsort([1], undefined, { out }), RangeError, /out.length must be 1/],
    [() => argsort([1, 2], undefined, { out: new Int32Array(2) }), TypeError, /out must be a Uint32Array/],
    [() => argsortColumns([1, 2], { out }), TypeError, /^columns\[0\] must be an array/],
    [() => argsortColumns(new Uint8Array(2)), TypeError, /^columns must/],
    [
      () => argsortColumns([{ values: [1, 2], desc: true }], { out }),
      TypeError,
      /of columns\[0\] .*descending/,
    ],
    [() => argsortColumns([[1, {}]], { out }), TypeError, /^a value in columns\[0\]/],
    [() => argsortColumns([{ values: [1, 2], compare: (a, b) => a > b }], { out }), TypeError, /a - b/],
  ])("refuses %s before it writes", (call, kind, message) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
    assertSame(out, [7, 7]);
  });
});

describe("take", () => {
  const positions = integers("random", 300).map((x) => x % 300);

  test.each([...typedKinds, Array])("takes from %o into any place", (Kind) => {
    const make = () =>
      (Kind === Array ? integers("random", 301).map(String) : randomBits(Kind, 301))[
        Kind === Array ? "slice" : "subarray"
      ](1);
    const expected = positions.map((i) => make()[i]);
    for (const list of [positions, new Uint32Array(positions), new Float64Array(positions)]) {
      expect(take(make(), list).constructor).toBe(Kind);
      assertSame(take(make(), list), expected);
      const own = make();
      for (const [values, out] of [
        [own, own],
        [make(), make()],
        [make(), new Array(300)],
      ]) {
        expect(take(values, list, out)).toBe(out);
        assertSame(out, expected);
      }
    }
  });

  test("converts for an out of another kind, which may be the positions", () => {
    const list = new Uint32Array([2, 0, 1]);
    assertSame(take([1.5, 2, 3], list, new Int8Array(3)), [3, 1, 2]);
    assertSame(take(new Uint32Array([5, 6, 7]), list, list), [7, 5, 6]);
  });

  test("keeps a Buffer a Buffer, and gets round a constructor of another shape", () => {
    expect(take(Buffer.from("abc"), [2, 0])).toStrictEqual(Buffer.from("ca"));
    class Pair extends Float64Array {
      constructor() {
        super([1, 2]);
      }
    }
    assertSame(take(new Pair(), [1, 1, 0]), [2, 2, 1]);
  });

  test("changes a managed array in one step", () => {
    const calls = [];
    const v = Object.assign(["a", "b", "c"], {
      splice: (...args) => calls.push(args) && [].splice.apply(v, args),
    });
    take(v, [2, 0, 1], v);
    expect(calls).toEqual([[0, 3, "c", "a", "b"]]);
  });

  test.each([
    [[0, 2], RangeError, /positions\[1\] must be an integer from 0 to 1, got 2/],
    [new Uint32Array([1, 2]), RangeError, /positions\[1\]/],
    [[1, -1], RangeError, /got -1/],
    [[1, 0.5], RangeError, /got 0.5/],
    [[1, "0"], TypeError, /a number/],
    [[1], RangeError, /^out.length/],
    [new Set([1, 0]), TypeError, /^positions must/],
  ])("refuses %o before it writes", (list, kind, message) => {
    for (const v of [[5, 6], new Int8Array([5, 6])]) {
      expect(() => take(v, list, v)).toThrow(kind);
      expect(() => take(v, list, v)).toThrow(message);
      assertSame(v, [5, 6]);
    }
  });
});
