// The rules that catch a call written for another library: arity, unknown options, and only `true` drops an item.
import * as cached from "@x/cached-key";
import { Chunk } from "@x/chunk";
import * as core from "@x/core-kernels";
import * as repeats from "@x/dedup";
import * as checks from "@x/is-sorted";
import * as partial from "@x/partial-sort";
import { quantileByKey } from "@x/quantile";
import * as sorted from "@x/sorted";
import * as stooge from "@x/stooge";
import { describe, expect, test } from "vitest";
import { shuffled } from "./calls.js";

const id = (row) => row.id;
const byId = (a, b) => a.id - b.id;
const table = () => [1, 1, 2, 3].map((id) => ({ id }));

function expectRefused(call, message, inputs = [table, () => []]) {
  for (const input of inputs) {
    const v = input();
    expect(() => call(v)).toThrow(TypeError);
    expect(() => call(v)).toThrow(message);
    expect(v).toEqual(input());
  }
}

describe.each([
  (v, f) => core.sortUnstableBy(v, f),
  (v, f) => core.pdqsort(v, f),
  (v, f) => core.selectNthBy(v, 1, f),
  (v, f) => partial.partialSortBy(v, 0, v.length, f),
  (v, f) => partial.sortedSliceBy(v.values(), 0, 2, f),
  (v, f) => partial.kLargestBy(v, 1, f),
  (v, f) => partial.maxBy(v, f),
  (v, f) => cached.sortBy(v, f),
  (v, f) => cached.trySortBy(v, f),
  (v, f) => cached.trySortByCachedKey(v, (row) => row, { compare: f }),
  (v, f) => cached.sortByCachedKey(v, [{ key: (row) => row, compare: f }]),
  (v, f) => checks.isSortedBy(v, f),
  (v, f) => sorted.lowerBoundBy(v, { id: 2 }, f),
  (v, f) => sorted.unionBy(v, v, f),
  (v, f) => [...sorted.mergeBy([v], f)],
  (v, f) => stooge.stoogeSortBy(v, f),
  (v, f) => [...stooge.stoogeSteps(v, f)],
])("%s", (call) => {
  test("refuses a key as its comparator", () => expectRefused((v) => call(v, id), /of two parameters.*key/));

  test("takes a comparator that declares no parameter", () => {
    expect(call(table(), (...pair) => byId(...pair))).toEqual(call(table(), byId));
  });
});

describe.each([
  (v, key, order) => cached.sortByCachedKey(v, key, order),
  (v, key, order) => cached.toSortedByCachedKey(v, [key], order),
  (v, key, order) => cached.toSortedByCachedKey(v, [{ key, ...order }]),
  (v, key, order) => cached.argsort(v, key, order),
  (v, key, order) => cached.rank(v, key, order),
  (v, key, order) => core.sortUnstableByKey(v, key, order),
  (v, key, order) => v.toSorted(core.comparing(key, order)),
  (v, key, order) => partial.sortedSliceByKey(v, 0, 2, key, order),
  (v, key, order) => partial.kSmallestByKey(v, 2, key, order),
  (v, key, order) => partial.maxByKey(v, key, order),
  (v, key, order) => checks.isSortedByKey(v, key, order),
  (v, key, order) => repeats.dedupByKey(v, key, order),
  (v, key, order) => sorted.lowerBoundByKey(v, 2, key, order),
  (v, key, order) => sorted.nearestByKey(v, 2, key, order),
  (v, key, order) => quantileByKey(v, 0.5, key, order),
  (v, key, order) => stooge.stoogeSortByKey(v, key, order),
])("%s", (call) => {
  test("refuses a comparator as its key", () =>
    expectRefused((v) => call(v, byId), /of one parameter.*By form/));

  test("gives a key the item alone", () => {
    call(table(), (...args) => {
      expect(args).toHaveLength(1);
      return id(args[0]);
    });
  });

  test.each([{ decending: true }, { desc: false }, { comparer: byId }, { nulls: "first" }])(
    "refuses %j",
    (order) =>
      expectRefused((v) => call(v, id, order), new RegExp(`one of { .* }, got "${Object.keys(order)}"`)),
  );

  test("takes an option that is undefined for absent", () => {
    expect(call(table(), id, { desc: undefined })).toEqual(call(table(), id));
  });
});

test.each([[["desc"]], ["desc"], [byId], [null]])("%j is refused where options belong", (order) => {
  expectRefused((v) => cached.sortByCachedKey(v, id, order), /order must be an object with { descending/);
  expectRefused((v) => core.sortUnstable(v.map(id), order), /order must be an object with { descending/);
});

describe.each([
  repeats.dedupBy,
  repeats.partitionDedupBy,
  (v, f) => [...repeats.dedupIterBy(v, f)],
  (v, f) => [...repeats.runsBy(v, f)],
])("%s", (call) => {
  test("refuses a key as same", () => expectRefused((v) => call(v, id), /of two parameters.*ByKey/));

  test.each([byId, async (a, b) => a.id === b.id, (a, b) => a.id === b.id && a])(
    "refuses what %s returns",
    (same) => expectRefused((v) => call(v, same), /same's result must be a boolean/, [table]),
  );

  test("keeps an item for any falsy result", () => {
    expect(call(table(), (a, b) => a.id === b.id || null)).toEqual(call(table(), (a, b) => a.id === b.id));
  });
});

test("a chunk refuses a comparator as `same`", () => {
  expect(() => Chunk.of(1).equals(Chunk.of(1), core.compare)).toThrow(/same/);
});

test.each([100, 8192, 8193, 70_000])("a comparator that rejects duplicates sorts %i distinct rows", (n) => {
  const strict = (a, b) => a.id - b.id || expect.unreachable("compared with itself");
  const rows = shuffled(n).map((id) => ({ id }));
  for (const sort of [
    (v) => core.sortUnstableBy(v, strict),
    (v) => partial.partialSortBy(v, 0, n, strict),
    (v) => cached.trySortBy(v, strict).value,
    (v) => cached.sortByCachedKey(v, (row) => row, { compare: strict }),
  ]) {
    expect(sort([...rows]).every((row, i) => row.id === i)).toBe(true);
  }
});
