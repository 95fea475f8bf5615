// Input that every function of a kind has to take, in whichever package it is.
import * as cached from "@x/cached-key";
import { Chunk } from "@x/chunk";
import * as core from "@x/core-kernels";
import * as dedup from "@x/dedup";
import * as isSorted from "@x/is-sorted";
import * as partial from "@x/partial-sort";
import * as quantile from "@x/quantile";
import * as sorted from "@x/sorted";
import * as stooge from "@x/stooge";
import { arrayOf, assertSame, integers, thresholdsIn } from "@x/testkit";
import { describe, expect, test } from "vitest";

const all = { ...cached, ...core, ...dedup, ...isSorted, ...partial, ...quantile, ...sorted, ...stooge };

/** The arguments of a function, for an input `v` and whatever gives its order. */
function argumentsOf(name, v, order) {
  if (/^(k[SL]|selectNth|select$|quantile|nearest|binarySearch|(low|upp)erBound(By|$))/.test(name))
    return [v, 1, order];
  if (/^(partialSort|sortedSlice)/.test(name)) return [v, 0, v.length, order];
  if (/^(union|intersection|difference|(low|upp)erBounds|take)/.test(name)) return [v, v, order];
  if (name === "weightedQuantile") return [v, 0.5, v];
  return /^merge|^argsortColumns/.test(name) ? [[v], order] : [v, order];
}

/** A result with all that is lazy read; or the error. */
async function outcomeOf(call) {
  try {
    const result = await call();
    const { value = result } = result?.ok ? result : {};
    if (!value?.[Symbol.iterator] && !value?.[Symbol.asyncIterator]) return value;
    if (ArrayBuffer.isView(value)) return arrayOf(value.length, (i) => value[i]);
    const items = [];
    for await (const item of value) items.push(item);
    return items;
  } catch (error) {
    return `${error}`;
  }
}

describe.each([
  ["detached", () => new Float64Array(300), (v) => structuredClone(v.buffer, { transfer: [v.buffer] })],
  [
    "past the end of its buffer",
    () => new Int32Array(new ArrayBuffer(64, { maxByteLength: 64 }), 8, 9),
    (v) => v.buffer.resize(4),
  ],
])("a typed array that is %s counts as empty", (_state, make, spoil) => {
  const calls = Object.entries(all)
    .filter(([name]) => !/^(compar|keysOf|shortlist|insertSorted)/.test(name))
    .map(([name, f]) => {
      const order = /Key/.test(name)
        ? Number
        : /By$|pdqsort|^select$|Steps/.test(name)
          ? (a, b) => a - b
          : undefined;
      return [name, (v) => f(...argumentsOf(name, v, order))];
    });
  test.each([
    ...calls,
    ["a descending sort", (v) => cached.sort(v, { descending: true })],
    ["shortlist", (v) => partial.shortlist(2).addAll(v).toArray()],
    ["take with out", (v) => cached.take(v, v, v)],
    ["Chunk.from", (v) => Chunk.from(v)],
    ["Chunk.wrap", (v) => Chunk.wrap(v)],
    ["startsWith", (v) => Chunk.of(1).startsWith(v)],
    ["indexOfSlice", (v) => Chunk.of(1).indexOfSlice(v)],
  ])("%s", async (_name, call) => {
    const v = make();
    spoil(v);
    expect(await outcomeOf(() => call(v))).toEqual(await outcomeOf(() => call(new v.constructor(0))));
  });
});

const byKeys = Object.keys(all).filter(
  (name) =>
    /ByKey$|CachedKey|^argsort$|^rank$/.test(name) &&
    !/^(dedup|partitionDedup|runs|nearest|quantile|median|insertSorted|binarySearch|lowerBound|upperBound)/.test(
      name,
    ),
);

describe("the number of levels is not bounded by the stack", () => {
  const LEVELS = 20_000;
  const tying = arrayOf(LEVELS, () => () => 0);

  test.each(byKeys)("%s", async (name) => {
    const n = name.startsWith("stooge") ? 4 : 70;
    const outcomeWith = (levels) =>
      outcomeOf(() =>
        all[name](
          ...argumentsOf(
            name,
            integers(/^(union|inters|diff|merge)/.test(name) ? "sorted" : "random", n),
            levels,
          ),
        ),
      );
    const expected = await outcomeWith([Number]);
    expect(expected).not.toBeTypeOf("string");
    expect(await outcomeWith([...tying, Number])).toEqual(expected);
  });

  test("searches and comparing", () => {
    const levels = [...tying, Number];
    expect(sorted.lowerBoundByKey([1, 2, 3], sorted.keysOf(2, levels), levels)).toBe(1);
    expect([2, 1].sort(core.comparing(levels))).toEqual([1, 2]);
  });

  test.each([Array, Uint8Array])("columns of %o", (Kind) => {
    for (const n of [3, 30, 70]) {
      const columns = [...arrayOf(LEVELS, () => new Kind(n).fill(0)), Kind.from(integers("reversed", n))];
      assertSame(cached.argsortColumns(columns), integers("sorted", n).reverse());
    }
  });

  test("levels of which each sets one row apart", () => {
    const rows = arrayOf(4000, (i) => (i * 7919) % 4000);
    const levels = arrayOf(4000, (depth) => (row) => row !== depth);
    assertSame(cached.toSortedByCachedKey(rows, levels), integers("sorted", 4000));
  });
});

describe("a later compare is asked only about rows that tie before it", () => {
  const LETTERS = ["S", "M", "L"];
  const compare = (a, b) => {
    if (typeof a !== typeof b) throw new Error(`${a} and ${b} are sizes of different goods`);
    return typeof a === "number" ? a - b : LETTERS.indexOf(a) - LETTERS.indexOf(b);
  };
  const levels = ["kind", { key: "size", compare }, "id"];
  const goods = (n) =>
    integers("random", n).map((x, id) =>
      x % 2 ? { id, kind: "shoe", size: 36 + (x % 9) } : { id, kind: "shirt", size: LETTERS[x % 3] },
    );
  const sortedGoods = (rows) =>
    rows.toSorted((a, b) => a.kind.localeCompare(b.kind) || compare(a.size, b.size));

  test.each(thresholdsIn(["core-kernels/src", "partial-sort/src"], 8192, /\w*LENGTH/))(
    "among %i rows",
    (n) => {
      const rows = goods(n);
      const expected = sortedGoods(rows);
      const columns = [rows.map((row) => row.kind), { values: rows.map((row) => row.size), compare }];
      assertSame(cached.toSortedByCachedKey(rows, levels), expected);
      assertSame(cached.take(rows, cached.argsortColumns(columns)), expected);
      assertSame(partial.sortedSliceByKey(rows, n >> 1, n, levels), expected.slice(n >> 1));
      assertSame(partial.kSmallestByKey(rows, n >> 1, levels), expected.slice(0, n >> 1));
      expect(core.selectNthByKey([...rows], n >> 1, levels)).toBe(expected[n >> 1]);
      expect(cached.rank(rows, levels)[expected[n - 1].id]).toBe(n);
    },
  );
});
