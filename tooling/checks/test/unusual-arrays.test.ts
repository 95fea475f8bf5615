// The engine's bulk methods construct a subclass and set `length`, which these arrays refuse.
import { sortByCachedKey } from "@x/cached-key";
import { Chunk } from "@x/chunk";
import { selectNth, sortUnstable, sortUnstableBy } from "@x/core-kernels";
import { dedup } from "@x/dedup";
import { isSortedUntil } from "@x/is-sorted";
import { kSmallestByKey } from "@x/partial-sort";
import { assertSame, integers, naturalOrder, stableSorted } from "@x/testkit";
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
