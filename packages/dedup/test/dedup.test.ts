import { sortUnstable } from "@x/core-kernels";
import {
  dedup,
  dedupBy,
  dedupByKey,
  dedupIter,
  dedupIterBy,
  dedupIterByKey,
  partitionDedup,
  partitionDedupBy,
  partitionDedupByKey,
} from "@x/dedup";
import {
  arrayOf,
  assertPermutation,
  assertSame,
  check,
  counted,
  extremes,
  integers,
  patterns,
  picks,
  sortable,
  sortables,
  throwingAt,
  typedFrom,
  typedKinds,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { oracle, ties } from "./oracle.js";

const same = (x) => x;

test("two sortable values are the same exactly if they tie", () => {
  check(
    fc.property(sortable, sortable, (a, b) => dedup([a, b]).length === (ties(a, b) ? 1 : 2)),
    20_000,
  );
  expect(dedup([NaN, new Date(NaN), NaN, 0, new Date(0), false, 0n, -0, "0", [0], Buffer.from([0])])).toEqual(
    [NaN, 0, new Date(0), false, 0n, "0", [0]],
  );
});

test("every form keeps the first of each run, and partitionDedup loses nothing", () => {
  check(
    fc.property(fc.array(sortable, { minLength: 1, maxLength: 4 }), fc.nat(150), (values, n) => {
      // As a key, `undefined` is never a repeat.
      const input = picks(values, n).map((x) => x ?? null);
      const expected = oracle(input);
      for (const kept of [dedup([...input]), dedupBy([...input], ties), dedupByKey([...input], same)])
        assertSame(kept, expected);
      for (const lazy of [dedupIter(input), dedupIterBy(input, ties), dedupIterByKey(input, same)])
        assertSame([...lazy], expected);
      for (const run of [
        partitionDedup,
        (v) => partitionDedupBy(v, ties),
        (v) => partitionDedupByKey(v, same),
      ]) {
        const v = [...input];
        assertSame(v.slice(0, run(v)), expected);
        assertPermutation(v, input);
      }
    }),
  );
});

test("a sort and a dedup leave no repeats", () => {
  check(
    fc.property(sortables, (v) => {
      const distinct = v.filter((x, i) => v.findIndex((y) => ties(x, y)) === i).length;
      return dedup(sortUnstable(v)).length === distinct;
    }),
    50,
  );
});

test.each(patterns)(
  "long arrays of numbers or strings, %s, with a stray value on either side of a block's edge",
  (pattern) => {
    for (const n of [63, 64, 65, 2048, 2049, 5000]) {
      for (const scale of [
        (x) => x >> 1,
        (x) => (x >> 1) / 4,
        (x) => (x % 4 ? x % 2 : -0),
        (x) => `${x >> 1}`,
      ]) {
        const input = integers(pattern, n).map(scale);
        const variants = [0.5, -0, NaN, "1", 1n, 2 ** 31].flatMap((stray) =>
          [1, 2047, 2048, 2049, 4500].map((at) => input.toSpliced(at, 0, stray)),
        );
        for (const v of [input, input.with(0, 2 ** 32 + Number(input[1])), ...variants]) {
          const expected = oracle(v);
          expect(dedup(v)).toBe(v);
          assertSame(v, expected);
        }
      }
    }
  },
);

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))(
  "a %s gives a view of the kept part",
  (_name, Kind) => {
    const runs = typedFrom(
      Kind,
      integers("sorted", 5000).map((x) => x >> 2),
    );
    for (const v of [extremes(Kind, 20), extremes(Kind, 5000), extremes(Kind, 5000).sort(), runs]) {
      const expected = oracle(v);
      const kept = dedup(v);
      expect([kept.constructor, kept.buffer === v.buffer]).toEqual([Kind, true]);
      assertSame(kept, expected);
    }
  },
);

test("other objects compare by identity, and cycles are an error", () => {
  const [a, b, symbol] = [{}, {}, Symbol("s")];
  assertSame(dedup([a, a, b, symbol, symbol, 1n]), [a, b, symbol, 1n]);
  expect(dedup([[a], [a], [b]]).length).toBe(2);
  const cycles = [[], []];
  for (const cycle of cycles) cycle.push(cycle);
  expect(() => dedup(cycles)).toThrow(RangeError);
});

test("same gets the later element and the last one kept, n - 1 times, and may merge", () => {
  const words = ["foo", "Foo", "BAZ", "Bar", "bar", "baz", "BAZ"];
  expect(dedupByKey([...words], (s) => s.toLowerCase())).toEqual(["foo", "BAZ", "Bar", "baz"]);
  const merge = counted((current, kept) => {
    if (current.from > kept.to) return false;
    kept.to = current.to;
    return true;
  });
  const spans = [
    [0, 2],
    [1, 4],
    [4, 5],
    [7, 8],
  ].map(([from, to]) => ({ from, to }));
  expect(dedupBy(spans, merge)).toEqual([
    { from: 0, to: 5 },
    { from: 7, to: 8 },
  ]);
  expect(merge.calls).toBe(3);
});

test("a key is called once per element", () => {
  const seen = [];
  dedupByKey([5, 5, 6, 6], (...args) => seen.push(args) && args[0]);
  expect(seen).toEqual([[5], [5], [6], [6]]);
});

test("a callback that throws leaves a permutation", () => {
  const input = picks([1, 2], 30);
  for (let call = 0; call < 29; call++) {
    for (const [run, callback] of [
      [dedupBy, ties],
      [dedupByKey, same],
      [partitionDedupBy, ties],
    ]) {
      const v = [...input];
      expect(() => run(v, throwingAt(call, new Error("stop"), callback))).toThrow("stop");
      assertPermutation(v, input);
    }
  }
});

test.each([5, 5000])("writes nothing to %i elements without repeats", (n) => {
  const v = new Proxy(integers("sorted", n), { set: () => false, deleteProperty: () => false });
  expect([dedup(v).length, partitionDedup(v), dedupByKey(v, String).length]).toEqual([n, n, n]);
});

test.each([5, 5000])("refuses %i frozen or sealed elements only if they have to change", (n) => {
  const input = integers("sorted", n).map((x) => x >> 1);
  const sealed = Object.seal([...input]);
  expect(() => dedup(sealed)).toThrow(/^v must .*sealed/);
  assertSame(sealed, input);
  assertSame(dedup(Object.preventExtensions([...input])), oracle(input));
  expect(partitionDedup(sealed)).toBe(Math.ceil(n / 2));
  expect(() => partitionDedup(Object.freeze(input))).toThrow(/^v must .*frozen/);
  expect(partitionDedup(Object.freeze([1, 2, 2]))).toBe(2);
});

test("dedupIter is lazy on an endless source, and closes it", () => {
  const log = [];
  function* endless() {
    try {
      for (let i = 0; ; i++) yield log.push(i) >> 1;
    } finally {
      log.push("closed");
    }
  }
  const iterator = dedupIter(endless());
  expect(log).toEqual([]);
  const [a, b, c] = iterator;
  expect([a, b, c, log]).toEqual([0, 1, 2, [0, 1, 2, 3, "closed"]]);
});

test.each([
  [() => dedup("aab"), /^v must/],
  [() => partitionDedup(null), /^v must/],
  [() => dedupBy([]), /^same must/],
  [() => dedupByKey([], -5), /^key must/],
  [() => dedupIter(1), /^items must/],
  [() => dedupIterBy([], 1), /^same must/],
])("%s is a TypeError", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([100, 200_000])("a dedup of %i integers that ends in an error loses nothing", (n) => {
  const cycles = [[], []].map((cycle) => Object.assign(cycle, [cycle]));
  const values = [...arrayOf(n, (i) => i >> 1), ...cycles];
  const v = [...values];
  expect(() => dedup(v)).toThrow(RangeError);
  assertPermutation(v, values);
});

test("a long dedup calls no method that an array has of its own", () => {
  const v = Object.assign(
    arrayOf(5000, (i) => i >> 1),
    { slice: expect.unreachable, fill: expect.unreachable },
  );
  assertSame(
    dedup(v),
    arrayOf(2500, (i) => i),
  );
});
