// The engine's bulk methods construct a subclass and set `length`, which these arrays refuse.
import { sortByCachedKey } from "@x/cached-key";
import { Chunk } from "@x/chunk";
import { selectNth, sortUnstable, sortUnstableBy } from "@x/core-kernels";
import { dedup } from "@x/dedup";
import { isSorted, isSortedUntil } from "@x/is-sorted";
import { kSmallest, kSmallestByKey, partialSort, sortedSlice } from "@x/partial-sort";
import { assertSame, integers, naturalOrder, stableSorted, typedFrom } from "@x/testkit";
import { describe, expect, test } from "vitest";

class Table extends Array {
  constructor(rows) {
    super();
    for (const row of rows) this.push(row);
  }
}

const fixedLength = (values) => Object.defineProperty([...values], "length", { writable: false });
const columns = [
  ["integers", (x) => x],
  ["doubles", (x) => x / 4],
  ["strings", (x) => `${x}`],
  ["dates", (x) => new Date(x)],
];

describe.each(columns)("of %s", (_name, toValue) => {
  describe.each([10, 3000])("%i", (n) => {
    const values = integers("zipf", n).map(toValue);
    const sorted = stableSorted(values);
    const assertTies = (v, expected) => assertSame(Array.from(v, String), expected.map(String));

    test.each([
      ["a subclass with a constructor of its own", (rows) => new Table(rows)],
      ["an array of fixed length", fixedLength],
      ["a sealed array", (rows) => Object.seal([...rows])],
    ])("%s is sorted, checked and read", (_kind, make) => {
      assertSame(
        sortByCachedKey(make(values), (x) => x),
        sorted,
      );
      assertTies(sortUnstable(make(values)), sorted);
      assertTies(sortUnstableBy(make(values), naturalOrder), sorted);
      assertTies([selectNth(make(values), 5)], [sorted[5]]);
      assertSame(
        kSmallestByKey(make(values), 3, (x) => x),
        sorted.slice(0, 3),
      );
      expect(isSortedUntil(make([...sorted, sorted[0]]))).toBe(n);
      expect(Chunk.wrap(make(values), 1).toArray()).toStrictEqual(values.slice(1));
    });

    test("a subclass with a constructor of its own is deduplicated", () => {
      const kept = sorted.filter((x, i) => !i || naturalOrder(x, sorted[i - 1]));
      assertSame(dedup(new Table(sorted)), kept);
    });
  });
});

describe.each([Uint16Array, Int32Array, Float64Array, BigInt64Array])("a subclass of %o", (Kind) => {
  class Column extends Kind {
    constructor(values) {
      super(values.length);
      this.set(values);
    }
  }

  test.each([10, 300, 70_000])("with a constructor of its own is sorted, checked and read at %i", (n) => {
    const values = typedFrom(Kind, integers("zipf", n));
    const sorted = values.toSorted();
    const middle = n >> 1;
    for (const v of [values, sorted, sorted.toReversed()]) assertSame(sortUnstable(new Column(v)), sorted);
    expect(selectNth(new Column(values), middle)).toBe(sorted[middle]);
    assertSame([...partialSort(new Column(values), n - 5, n)].slice(-5), sorted.slice(-5));
    assertSame(kSmallest(new Column(values), 3), sorted.slice(0, 3));
    assertSame(sortedSlice(new Column(values), middle, n), sorted.slice(middle));
    expect(isSorted(new Column(sorted))).toBe(true);
    expect(isSortedUntil(new Column([...sorted, sorted[0]]))).toBe(n);
    assertSame(dedup(new Column(sorted)), [...new Set(sorted)]);
    assertSame(Chunk.from(new Column(values)).toArray(), values);
    assertSame(Chunk.wrap(new Column(values), 1).toArray(), values.slice(1));
  });
});

test("dedup's view of a Buffer is a Buffer", () => {
  expect(dedup(Buffer.from("aabbc")).toString()).toBe("abc");
});

test("a typed array whose buffer is gone is sorted", () => {
  const v = new Int32Array([2, 1]);
  structuredClone(v.buffer, { transfer: [v.buffer] });
  expect(isSorted(v)).toBe(true);
});
