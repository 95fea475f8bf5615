import {
  type Level,
  type NamedLevel,
  rank,
  sortByCachedKey,
  sortByCachedKeyAsync,
  toSortedByCachedKey,
} from "@x/cached-key";
import { expectTypeOf, test } from "vitest";

type Row = {
  year: number;
  title: string;
  rating?: number | null;
  version: { major: number } | null;
  size: Promise<number>;
};
const rows: Row[] = [];
const collator = new Intl.Collator();

test("a name stands wherever a key function does", () => {
  expectTypeOf(toSortedByCachedKey(rows, "rating")).toEqualTypeOf<Row[]>();
  toSortedByCachedKey(rows, ["year", { key: "title", descending: true }, (row) => row.rating]);
  toSortedByCachedKey(rows, "title", { compare: collator.compare });
  const state: NamedLevel<Row>[] = [{ key: "title", descending: true }, "year"];
  sortByCachedKey(rows, state);
  sortByCachedKeyAsync(rows, "size");
  sortByCachedKeyAsync(rows, ["size", "year"]);
  expectTypeOf(rank(rows, "year", { ties: "dense" })).toEqualTypeOf<Float64Array>();
});

test("a compare may stand beside a name", () => {
  toSortedByCachedKey(rows, "version", { compare: (a, b) => a.major - b.major });
  toSortedByCachedKey(rows, [
    { key: "version", compare: (a, b) => a.major - b.major },
    { key: (row) => row.title, compare: (a, b) => a.localeCompare(b) },
    { key: "title", compare: (a, b) => a.length - b.length },
    { key: "title", compare: collator.compare },
  ]);
});

test("unions, missing items, records and strings have names", () => {
  const mixed: ({ id: number; at: Date } | { id: string; at: object; note: string } | null)[] = [];
  toSortedByCachedKey(mixed, ["id", "note"]);
  toSortedByCachedKey([] as Record<string, number>[], String(1));
  toSortedByCachedKey(["a"], "length");
});

test("a misspelt name does not compile", () => {
  // @ts-expect-error misspelt
  toSortedByCachedKey(rows, "yeer");
  // @ts-expect-error in a list
  toSortedByCachedKey(rows, ["year", "desc"]);
  // @ts-expect-error beside a compare
  toSortedByCachedKey(rows, [{ key: "yeer", compare: () => 0 }]);
  // @ts-expect-error beside an order's compare
  toSortedByCachedKey(rows, "yeer", { compare: () => 0 });
});

test("generic code and explicit type arguments compile", () => {
  function generic<T, K extends { major: number }>(
    items: T[],
    key: (item: T) => K,
    compare: (a: K, b: K) => number,
    levels: Level<T>[],
  ) {
    toSortedByCachedKey(items, key, { compare });
    toSortedByCachedKey(items, [
      { key, compare },
      { key, compare: (a, b) => a.major - b.major },
    ]);
    return toSortedByCachedKey(items, levels);
  }
  expectTypeOf(generic).returns.toEqualTypeOf<unknown[]>();
  toSortedByCachedKey<Row, number>(rows, (row) => row.year, { compare: (a, b) => a - b });
  toSortedByCachedKey<Row>(rows, [(row) => row.year]);
});
