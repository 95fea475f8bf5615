// Lists and values from other libraries, with which a call could lose rows or give a wrong order without a word.
import * as Automerge from "@automerge/automerge";
import { syncedStore } from "@syncedstore/core";
import * as cached from "@x/cached-key";
import { selectNth } from "@x/core-kernels";
import * as repeats from "@x/dedup";
import { max, maxByKey, minByKey } from "@x/partial-sort";
import { insertSorted, insertSortedByKey } from "@x/sorted";
import * as arrow from "apache-arrow";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { readonly } from "vue";
import { inPlaceCalls, naturalCalls, shuffled } from "./calls.js";

const withRepeats = (n) => [1, ...shuffled(n).flatMap((id) => [id, id])];
const rowsOf = (ids) => ids.map((id) => ({ id }));
const keyedCalls = inPlaceCalls((row) => row.id);

describe("a shared list, which cannot move its elements", () => {
  const CANNOT_MOVE = /able to move its elements.*toSortedByCachedKey/;

  test.each(keyedCalls)("is left untouched by %s in SyncedStore", async (_name, call) => {
    const { list } = syncedStore({ list: [] });
    list.push(...rowsOf(withRepeats(5)));
    await expect(async () => call(list)).rejects.toThrow(CANNOT_MOVE);
    expect(list.map((row) => row.id)).toEqual(withRepeats(5));
  });

  test.each(naturalCalls)("is left untouched by %s in Automerge", (_name, call) => {
    const before = Automerge.from({ list: withRepeats(5) });
    const after = Automerge.change(before, ({ list }) => expect(() => call(list)).toThrow(CANNOT_MOVE));
    expect(Automerge.getHeads(after)).toEqual(Automerge.getHeads(before));
  });

  test("takes an insertion", () => {
    const { list } = syncedStore({ list: [] });
    list.push({ id: 1 }, { id: 3 });
    insertSortedByKey(list, { id: 2 }, "id");
    expect(list.map((row) => row.id)).toEqual([1, 2, 3]);
    const doc = Automerge.change(Automerge.from({ list: [1, 3] }), ({ list }) => void insertSorted(list, 2));
    expect(doc.list).toEqual([1, 2, 3]);
  });
});

describe.each([
  ["Vue's readonly", readonly],
  ["a proxy that ignores writes", (v) => new Proxy(v, { set: () => true, deleteProperty: () => true })],
])("%s", (_name, protect) => {
  beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

  async function expectRefused(name, call, make) {
    for (const n of name.startsWith("stooge") ? [5] : [5, 700]) {
      const v = make(withRepeats(n));
      await expect(async () => call(protect(v))).rejects.toThrow(/^v must be .*read-only/);
      expect(v).toEqual(make(withRepeats(n)));
    }
  }

  test.each(keyedCalls)("is refused by %s", (name, call) => expectRefused(name, call, rowsOf));
  test.each(naturalCalls)("is refused by %s", (name, call) => expectRefused(name, call, (ids) => ids));

  test("is refused by insertSorted", () => {
    expect(() => insertSorted(protect([10, 30]), 20)).toThrow(/read-only/);
  });

  test("serves where nothing has to change", () => expect(selectNth(protect([10, 20, 30]), 0)).toBe(10));
});

test.each([
  [dayjs, (a, b) => a.diff(b), /\[object M\]/],
  [(x) => new Decimal(x), (a, b) => a.cmp(b), /\[object Decimal\]/],
])(
  "the error for a key made by %o names its class, its level and a fix that works",
  (make, compare, className) => {
    const key = (row) => make(row.id);
    const v = rowsOf([2, 3, 1]);
    expect(() => cached.sortByCachedKey(v, ["id", key])).toThrow(/^a key at keys\[1\] .*order\.compare/);
    expect(() => cached.sortByCachedKey(v, key)).toThrow(className);
    expect(cached.sortByCachedKey(v, key, { compare })).toEqual(rowsOf([1, 2, 3]));
  },
);

test("a NaN of decimal.js counts as missing", () => {
  const order = { compare: (a, b) => a.cmp(b) };
  const decimals = () => [NaN, 2, 1].map((x) => new Decimal(x));
  const itself = (x) => x;
  expect(repeats.dedupByKey(decimals(), itself, order).map(Number)).toEqual([NaN, 2, 1]);
  expect(cached.toSortedByCachedKey(decimals(), itself, order).map(Number)).toEqual([1, 2, NaN]);
  expect([minByKey, maxByKey].map((f) => Number(f(decimals(), itself, order)))).toEqual([1, 2]);
});

test("Arrow's decimals are not ordered by their words", () => {
  const data = new Uint32Array([0, 1, 0, 0, 5, 0, 0, 0]);
  const prices = arrow.makeVector(arrow.makeData({ type: new arrow.Decimal(2, 38), length: 2, data }));
  for (const call of [max, cached.argsort]) expect(() => call(prices)).toThrow(/a primitive key/);
  expect([...cached.argsort(prices, (price) => BigInt(String(price)))]).toEqual([1, 0]);
});
