// Missing values, mixed types and mistaken names, which must give the right answer or an error, in every package.
import { EventEmitter, on } from "node:events";
import { argsort, sort, toSorted, toSortedBy, toSortedByCachedKey } from "@x/cached-key";
import { asNumber } from "@x/cells";
import { Chunk } from "@x/chunk";
import { collation } from "@x/collation";
import { comparing, selectNthBy, sortUnstableBy } from "@x/core-kernels";
import { dedupAsync, dedupAsyncByKey, dedupByKey, runsAsync, runsByKey } from "@x/dedup";
import { isSorted } from "@x/is-sorted";
import * as partial from "@x/partial-sort";
import * as sorted from "@x/sorted";
import { stoogeSortBy } from "@x/stooge";
import { arrayOf, ascending, assertSame, integers } from "@x/testkit";
import { describe, expect, test } from "vitest";

describe.each([4, 30, 9000])("among %i values, one for which a comparator gives NaN with itself", (n) => {
  const values = integers("random", n).map((x, i) => (i % 3 ? x : undefined));
  const present = values.filter((x) => x !== undefined).sort(ascending);
  const expected = arrayOf(n, (i) => present[i]);

  test("goes last in every sort", () => {
    assertSame(toSortedBy(values, ascending), expected);
    assertSame(sortUnstableBy([...values], ascending), expected);
    assertSame(partial.partialSortBy([...values], 0, n, ascending), expected);
    assertSame(partial.kSmallestBy(values, n - 1, ascending), expected.slice(0, -1));
    assertSame([...sorted.mergeBy([expected, []], ascending)], expected);
    expect(selectNthBy([...values], 1, ascending)).toBe(expected[1]);
    if (n < 100) assertSame(stoogeSortBy([...values], ascending), expected);
  });

  test("is passed over by minBy, maxBy and kLargestBy", () => {
    expect(partial.minBy(values, ascending)).toBe(present[0]);
    expect(partial.maxBy(values, ascending)).toBe(present.at(-1));
    expect(partial.kLargestBy(values, 1, ascending)).toEqual(present.slice(-1));
  });
});

test("an infinity is a value, though a - b gives NaN for it", () => {
  expect(toSortedBy([-Infinity, NaN, 1, -Infinity], ascending)).toEqual([-Infinity, -Infinity, 1, NaN]);
});

test.each([1, 2000])("the options hold for each element of a tuple, among %i of each", (copies) => {
  const tuples = (...seconds) => seconds.flatMap((second) => arrayOf(copies, () => [1, second]));
  expect(toSorted(tuples(2, null, 3), { descending: true })).toEqual(tuples(3, 2, null));
  expect(toSorted(tuples(2, null, 3), { missing: "first" })).toEqual(tuples(null, 2, 3));
});

test("what a sort gives is sorted, with null and undefined last", () => {
  expect(isSorted(sort([2, undefined, null, 1]))).toBe(true);
  expect(isSorted([null, 1])).toBe(false);
});

test.each([1, 200])("a collation leaves numbers and dates in natural order, among %i of each", (copies) => {
  const values = [9, 10, new Date("2024-03-04"), new Date("2024-03-08"), "ä", "z"];
  const expected = values.flatMap((n) => arrayOf(copies, () => ({ city: "Bern", n })));
  expect(toSortedByCachedKey(expected.toReversed(), ["city", "n"], { compare: collation("de") })).toEqual(
    expected,
  );
});

test.each([2, 9000])("a search among %i keys refuses a target of another type", (n) => {
  const numbers = arrayOf(n, (i) => 1000 * i);
  const rows = [...numbers, null].map((v) => ({ v }));
  for (const search of [
    () => sorted.lowerBound(numbers, new Date(1500)),
    () => sorted.upperBound(Float64Array.from(numbers), "10"),
    () => sorted.lowerBounds(numbers, [1, "10"]),
    () => sorted.binarySearchByKey(rows, "10", asNumber("v")),
    () => sorted.lowerBoundByKey(rows, [0, "10"], [() => 0, "v"]),
  ])
    expect(search).toThrow(/^target must be of the type of the keys, number/);
  expect(sorted.lowerBound(numbers, 1n)).toBe(1);
  expect(sorted.lowerBound(numbers, null)).toBe(n);
  expect(sorted.lowerBound([1, "a"], "a")).toBe(1);
  expect(sorted.insertSorted(numbers, "10")).toBe(n);
});

test("the largest by a descending level are refused, since they would be the smallest", () => {
  const levels = [{ key: "score", descending: true }];
  expect(() => partial.kLargestByKey([], 2, levels)).toThrow(/kSmallestByKey/);
  expect(() => partial.maxByKey([], levels)).toThrow(/minByKey/);
});

test("a row with no key at all is no repeat, but is grouped", () => {
  const rows = [{ id: 1 }, { id: 2 }, { id: 3 }];
  expect(dedupByKey([...rows], "Id")).toEqual(rows);
  expect(dedupByKey([...rows], ["Id", "ID"])).toEqual(rows);
  expect([...runsByKey(rows, "Id")]).toEqual([rows]);
  expect(dedupByKey([{ id: null }, { id: null }], "id")).toHaveLength(1);
});

test("a promise is no key", async () => {
  const key = async (x) => x;
  const repeats = dedupAsyncByKey([1, 1], key);
  await expect(repeats.next().then(() => repeats.next())).rejects.toThrow(/must be ready/);
  expect(() => argsort([1, 2], key)).toThrow(/sortByCachedKeyAsync/);
  expect(() => comparing(key)(1, 2)).toThrow(/sortByCachedKeyAsync/);
});

test.each([dedupAsync, runsAsync])(
  "return() of %o closes a merge at once, while a read is pending",
  async (read) => {
    const feed = new EventEmitter();
    const items = read(sorted.mergeAsync([on(feed, "row")]));
    const pending = items.next();
    await new Promise((resolve) => setTimeout(resolve));
    await items.return();
    expect(await pending).toEqual({ value: undefined, done: true });
    await expect.poll(() => feed.listenerCount("row")).toBe(0);
  },
);

test("a shortlist that could not hold its input says so at once", () => {
  expect(() => partial.shortlist(Infinity).addAll(new Uint8Array(2 ** 27 + 1))).toThrow(RangeError);
});

test("a chunk cannot be cloned, with the elements that were cut off", () => {
  expect(() => structuredClone(Chunk.of("secret", "a").drop(1))).toThrow(/could not be cloned/);
});

test("an edit keeps bytes unboxed, where the items are bytes", () => {
  const bytes = Chunk.wrap(new Uint8Array(100));
  const arrayIn = (chunk) => chunk.compact().toArraySlice().array;
  expect(arrayIn(bytes.with(50, 255).toSpliced(3, 1, 7, 8))).toBeInstanceOf(Uint8Array);
  expect(arrayIn(bytes.with(50, 256))[50]).toBe(256);
});
