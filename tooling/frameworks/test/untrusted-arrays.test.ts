import { runInNewContext } from "node:vm";
import { toSortedByCachedKey } from "@x/cached-key";
import { Chunk } from "@x/chunk";
import { pdqsort, sortUnstable, sortUnstableBy } from "@x/core-kernels";
import { dedup } from "@x/dedup";
import { isSorted } from "@x/is-sorted";
import { sortedSlice, sortedSliceBy } from "@x/partial-sort";
import { ascending, assertPermutation, assertSame, integers } from "@x/testkit";
import { describe, expect, test } from "vitest";
import { inPlaceCalls, naturalCalls, shuffled } from "./calls.js";

const calls = [...inPlaceCalls((x) => x), ...naturalCalls];
const lengthsFor = (name, ...lengths) => (name.startsWith("stooge") ? [20] : [20, ...lengths]);
const elements = (v, length = v.length) => Array.from({ length }, (_, i) => v[i]);
const inputFor = (name, n) =>
  name.includes("edup") ? integers("sorted", n).map((x) => x >> 1) : shuffled(n);

function sabotaged(Kind, names) {
  class Sabotaged extends Kind {}
  for (const name of names) {
    Object.defineProperty(Sabotaged.prototype, name, {
      value() {
        throw new Error(`${String(name)} was called`);
      },
    });
  }
  return Sabotaged;
}
const methods = ["at", "sort", "reverse", "slice", "fill", "map", "set", "subarray", Symbol.iterator];

describe.each(calls)("%s", (name, call) => {
  test("calls no method of a subclass of Array", async () => {
    const Kind = sabotaged(Array, methods);
    for (const n of lengthsFor(name, 300, 5000)) {
      for (const toValue of [Number, String]) {
        const plain = inputFor(name, n).map(toValue);
        const v = Object.setPrototypeOf([...plain], Kind.prototype);
        const [ours, expected] = [await call(v), await call(plain)];
        if (/^(select|partial)/.test(name)) expect(v[1]).toBe(plain[1]);
        else assertSame(elements(v), plain);
        if (typeof expected !== "object") expect(ours).toBe(expected);
      }
    }
  });

  test("believes nothing that a subclass of a typed array says", async () => {
    const Kind = sabotaged(Float64Array, methods);
    const lies = { [Symbol.toStringTag]: "Int8Array", length: 2, byteOffset: 8, BYTES_PER_ELEMENT: 1 };
    for (const key of Reflect.ownKeys(lies)) Object.defineProperty(Kind.prototype, key, { value: lies[key] });
    for (const n of lengthsFor(name, 64, 70_000)) {
      const plain = Float64Array.from(inputFor(name, n), (x) => x + 0.5);
      const v = new Kind(plain);
      await call(v);
      await call(plain);
      assertSame(elements(v, 2).slice(1), [plain[1]]);
      (/^(select|partial)/.test(name) ? assertPermutation : assertSame)(elements(v, n), plain);
    }
  });

  test.each([
    ["a read-only element", (v, at) => Object.defineProperty(v, at, { writable: false })],
    ["a trap", (v, at) => new Proxy(v, { set: (to, key, x) => key !== `${at}` && Reflect.set(to, key, x) })],
  ])("loses nothing to %s", async (_kind, guard) => {
    for (const n of lengthsFor(name, 300, 9000)) {
      for (const values of [inputFor(name, n), inputFor(name, n).reverse(), integers("reversed", n)]) {
        for (const input of [values, values.map((x) => `${1e6 + x}`)]) {
          const v = [...input];
          const error = await (async () => void (await call(guard(v, n >> 2))))().catch((thrown) => thrown);
          if (error) expect(error).toBeInstanceOf(TypeError);
          if (error || !name.startsWith("dedup")) assertPermutation(v, input);
        }
      }
    }
  });

  test("refuses an array too long for any engine at once", async () => {
    await expect(async () => call(new Array(2 ** 32 - 1))).rejects.toThrow(RangeError);
  });
});

test("a result too long for any engine is refused at once, and a short range is not", () => {
  const sparse = Object.assign(new Array(2 ** 32 - 1), [2, 1]);
  expect(() => toSortedByCachedKey(sparse, Number)).toThrow(/at most 134217728, got 4294967295/);
  expect(() => toSortedByCachedKey(Chunk.constant(0, 2 ** 31), Number)).toThrow(RangeError);
  expect(() => sortedSliceBy(sparse, 0, Infinity, ascending)).toThrow(RangeError);
  expect(() => sortedSlice(new Uint8Array(2 ** 27 + 1), 0, Infinity)).toThrow(RangeError);
  expect(() => sortUnstableBy(new Uint8Array(2 ** 27 + 1), ascending)).toThrow(RangeError);
  expect(pdqsort(sparse, ascending, 0, 2)[0]).toBe(1);
});

test("an array of another realm is not taken for a managed one", () => {
  const v = runInNewContext("[3, 1, 2]");
  let sets = 0;
  pdqsort(
    new Proxy(v, { set: (to, key, x) => ++sets && key !== "length" && Reflect.set(to, key, x) }),
    ascending,
  );
  expect([sets > 0, ...v]).toEqual([true, 1, 2, 3]);
});

test("a sort method may call the library on its own array", () => {
  class List extends Array {
    sort() {
      return sortUnstable(this);
    }
  }
  expect([...List.of("b", "c", "a").sort()]).toEqual(["a", "b", "c"]);
});

test("a typed subclass is read as what it is, and its constructor may refuse a view", () => {
  class Column extends Float64Array {
    constructor(values) {
      if (!Array.isArray(values)) throw new Error("not a list");
      super(values);
    }
    get [Symbol.toStringTag]() {
      return "Column";
    }
  }
  const values = integers("sorted", 200).map((x) => (x >> 1) + 0.5);
  assertSame(dedup(new Column(values)), [...new Set(values)]);
  assertSame(Chunk.from(new Column(values)).toArray(), values);
  assertSame(sortedSlice(new Column(values), 0, 3), [0.5, 0.5, 1.5]);
  expect(isSorted(new Column(values))).toBe(true);
});

test("a short view of a buffer over 4 GiB is checked", () => {
  const view = new Int32Array(new ArrayBuffer(2 ** 32 + 4096), 2 ** 32, 500);
  expect([isSorted(view), isSorted(view.fill(1, 0, 400))]).toEqual([true, false]);
});

test("a date behind a proxy is the same only as itself", () => {
  const [a, b] = [0, 0].map((time) => new Proxy(new Date(time), {}));
  assertSame(dedup([a, a, b]), [a, b]);
});
