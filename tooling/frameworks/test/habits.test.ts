import * as cached from "@x/cached-key";
import { Chunk } from "@x/chunk";
import * as core from "@x/core-kernels";
import { compare } from "@x/core-kernels";
import * as repeats from "@x/dedup";
import * as sorted from "@x/is-sorted";
import * as partial from "@x/partial-sort";
import * as stooge from "@x/stooge";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { describe, expect, test } from "vitest";
import { shuffled } from "./calls.js";

const id = (row) => row.id;
const table = () => [2, 3, 3, 1].map((id) => ({ id, name: `row ${id}` }));

function expectRefused(call, message) {
  const v = table();
  expect(() => call(v)).toThrow(TypeError);
  expect(() => call(v)).toThrow(message);
  expect(v).toEqual(table());
}

describe.each([
  (v, f) => core.sortUnstableBy(v, f),
  (v, f) => core.pdqsort(v, f),
  (v, f) => core.select(v, 1, f),
  (v, f) => core.selectNthBy(v, 1, f),
  (v, f) => partial.partialSortBy(v, 0, 2, f),
  (v, f) => partial.sortedSliceBy(v.values(), 0, 2, f),
  (v, f) => partial.kSmallestBy(v, 1, f),
  (v, f) => partial.kLargestBy(v, 1, f),
  (v, f) => cached.trySortBy(v, f),
  (v, f) => cached.trySortByCachedKey(v, (row) => row, { compare: f }),
  (v, f) => cached.sortByCachedKey(v, [{ key: (row) => row, compare: f }]),
  (v, f) => sorted.isSortedBy(v, f),
  (v, f) => sorted.isSortedUntilBy(v, f),
  (v, f) => stooge.stoogeSortBy(v, f),
  (v, f) => [...stooge.stoogeSteps(v, f)],
])("%s", (call) => {
  test.each([id, (row) => row.name, (row) => BigInt(row.id)])("refuses the key %s", (key) =>
    expectRefused((v) => call(v, key), /not a key.*ByKey/),
  );

  test("takes a comparator that declares one parameter", () => {
    expect(call(table(), (a, ...rest) => a.id - rest[0].id)).toEqual(call(table(), (a, b) => a.id - b.id));
  });
});

describe.each([repeats.dedupBy, repeats.partitionDedupBy, (v, f) => [...repeats.dedupIterBy(v, f)]])(
  "%s",
  (call) => {
    test.each([id, (row) => row.id - 3, async (a, b) => a.id === b.id])("refuses %s as same", (same) =>
      expectRefused((v) => call(v, same), /boolean.*ByKey/),
    );

    test.each([(row) => row.id === 3 && row.name === "row 3", (a, b) => +(a.id === 3 && !!b)])(
      "takes %s",
      (same) => {
        expect(call(table(), same)).toEqual(call(table(), (current, _kept) => current.id === 3));
      },
    );
  },
);

describe.each([
  (v, order) => cached.sortByCachedKey(v, id, order),
  (v, order) => cached.toSortedByCachedKey(v, [id], order),
  (v, order) => core.sortUnstable(v.map(id), order),
  (v, order) => core.selectNthByKey(v, 0, id, order),
  (v, order) => partial.sortedSliceByKey(v, 0, 2, id, order),
  (v, order) => partial.kSmallestByKey(v, 2, id, order),
  (v, order) => sorted.isSortedByKey(v, id, order),
  (v, order) => stooge.stoogeSortByKey(v, id, order),
])("%s", (call) => {
  test.each([
    [{ desc: true }],
    [{ order: "desc" }],
    [{ direction: "desc" }],
    [{ dir: "desc" }],
    [{ sort: "desc" }],
    [{ order: -1 }],
    [{ sortOrder: "desc" }],
    [{ sortOrder: -1 }],
    [{ sortDirection: "Descending" }],
    [{ order: "descend" }],
    [{ direction: "DESCENDING" }],
    [{ ascending: false }],
    [{ reverse: true }],
    [["desc"]],
    ["desc"],
  ])("refuses %j", (order) => expectRefused((v) => call(v, order), /descending: true/));

  test("refuses nulls first, unless missing stands beside it", () => {
    expectRefused((v) => call(v, { nulls: "first" }), /nulls .*missing: "first"/);
    expect(call(table(), { nulls: "first", missing: "last" })).toEqual(call(table(), undefined));
  });

  test.each([
    [{ desc: false }],
    [{ ascending: true, reverse: false, sort: 1, nulls: "last" }],
    [{ order: "asc", id: "x" }],
    [{ order: 3, sortOrder: 1 }],
    [{ desc: true, descending: false }],
    [["asc"]],
  ])("takes %j, which gives the right order", (order) =>
    expect(call(table(), order)).toEqual(call(table(), undefined)),
  );
});

test("another library's direction is refused only where it would be ignored", () => {
  expectRefused((v) => cached.sortByCachedKey(v, [{ key: id, desc: true }]), /^keys\[0\] .*descending: true/);
  expectRefused(
    (v) => cached.sortByCachedKey(v, [{ key: id, sort: "desc" }]),
    /^keys\[0\] .*descending: true/,
  );
  expectRefused(
    (v) => cached.sortByCachedKey(v, [{ key: "id", order: -1 }]),
    /^keys\[0\] .*descending: true/,
  );
  expectRefused((v) => cached.sortByCachedKey(v, [{ key: id, nulls: "first" }]), /^keys\[0\].nulls/);
  expect(
    cached.sortByCachedKey([1, null], [{ key: (x) => x, nulls: "first" }], { missing: "first" }),
  ).toEqual([null, 1]);
  const level = { key: id, desc: true };
  expect(cached.sortByCachedKey(table(), [level], { descending: true }).map(id)).toEqual([3, 3, 2, 1]);
  expect(partial.kLargest([1, 3, 2], 1, { desc: true })).toEqual([3]);
});

test.each([
  [dayjs, (a, b) => a.diff(b)],
  [(x) => new Decimal(x), (a, b) => a.cmp(b)],
])("the error for a key made by %o names a fix that works", (make, compare) => {
  const key = (row) => make(row.id);
  expectRefused((v) => cached.sortByCachedKey(v, key), /primitive key, or order\.compare/);
  expect(cached.sortByCachedKey(table(), key, { compare }).map(id)).toEqual([1, 2, 3, 3]);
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

test("an abort is seen though an earlier listener stops its propagation", async () => {
  const controller = new AbortController();
  controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const sorting = cached.sortByCachedKeyAsync([2, 1], () => new Promise(() => {}), {
    signal: controller.signal,
  });
  controller.abort("enough");
  await expect(sorting).rejects.toBe("enough");
});

test("a chunk refuses a comparator of this library as `same`", () => {
  expect(() => Chunk.of(1).equals(Chunk.of(1), compare)).toThrow(/^same must be .*not a comparator/);
});
