import { rank, sortByCachedKeyAsync, toSortedByCachedKey } from "@x/cached-key";
import { asDate, asListed, asNumber, asText, atPath } from "@x/cells";
import { collation } from "@x/collation";
import { comparing, sortUnstableByKey } from "@x/core-kernels";
import { runsByKey } from "@x/dedup";
import { isSortedByKey } from "@x/is-sorted";
import { kLargestByKey, type Shortlist, shortlist, sortedSliceByKey } from "@x/partial-sort";
import { medianByKey } from "@x/quantile";
import { keysOf, lowerBoundByKey, nearestByKey, upperBoundByKey } from "@x/sorted";
import { expectTypeOf, test } from "vitest";

interface Row {
  id: number;
  name: string;
  price: string;
  engine?: { cyl: number };
}

declare const rows: Row[];
declare const records: Record<string, unknown>[];
declare const sorting: { id: string; desc: boolean }[];

test("a grid's state becomes levels with no cast", () => {
  const levels = sorting.map(({ id, desc }) => ({ key: atPath(id), descending: desc }));
  expectTypeOf(toSortedByCachedKey(rows, levels)).toEqualTypeOf<Row[]>();
  expectTypeOf(sortedSliceByKey(records, 0, 9, [...levels, asNumber("id")])).toEqualTypeOf<
    Record<string, unknown>[]
  >();
  toSortedByCachedKey(
    records,
    sorting.map(({ id, desc }) => ({ key: asText(id), descending: desc, compare: collation() })),
  );
  toSortedByCachedKey(
    rows,
    sorting.map(({ id, desc }) => ({ key: atPath(id), descending: desc })),
  );
  rows.sort(comparing(levels));
  upperBoundByKey(rows, keysOf(rows[0], levels), levels);
});

test("the keys of cells fit every function that takes a key", () => {
  toSortedByCachedKey(
    rows,
    asNumber((row: Row) => row.price),
  );
  toSortedByCachedKey(rows, [
    asListed("name", ["a"]),
    { key: asDate(atPath("a.b"), "dmy"), descending: true },
  ]);
  toSortedByCachedKey(rows, atPath<Row>("owner"), { compare: (a, b) => a.id - b.id });
  medianByKey(rows, atPath("engine.cyl"));
  medianByKey(records, asNumber("price"));
  nearestByKey(rows, new Date(), asDate("name"));
  lowerBoundByKey(rows, 5, atPath("engine.cyl"));
  runsByKey(rows, asText("name"), { compare: (a, b) => a.localeCompare(b) });
  // @ts-expect-error text has no median
  medianByKey(rows, asText("name"));
});

test("a compare may stand in the order beside levels", () => {
  const compare = collation("de");
  toSortedByCachedKey(rows, ["name", "price"], { compare });
  toSortedByCachedKey(rows, ["name", (row) => row.price], {
    compare: (a: string, b: string) => a.localeCompare(b),
  });
  rank(rows, [{ key: "name", descending: true }], { compare: new Intl.Collator().compare, ties: "dense" });
  sortUnstableByKey(rows, [(row) => row.id], { compare: (a: number, b: number) => a - b });
  kLargestByKey(rows, 3, ["name"], { compare });
  isSortedByKey(rows, ["name"], { compare, strict: true });
  sortByCachedKeyAsync(rows, ["name"], { compare, concurrency: 2 });
  comparing<Row>(["name", "price"], { compare });
  // @ts-expect-error a comparator returns a number
  toSortedByCachedKey(rows, ["name"], { compare: (a: string, b: string) => a < b });
});

test("a target has the type of its key, and a shortlist that of its rows", () => {
  expectTypeOf(keysOf(rows[0], "name")).toEqualTypeOf<string>();
  expectTypeOf(keysOf(rows[0], (row) => row.id)).toEqualTypeOf<number>();
  expectTypeOf(shortlist<Row>(3, "id")).toEqualTypeOf<Shortlist<Row>>();
});
