import {
  kLargest,
  kLargestByKey,
  kSmallestByKey,
  max,
  maxBy,
  maxByKey,
  min,
  minBy,
  minByKey,
} from "@x/partial-sort";
import {
  assertSame,
  check,
  checkTables,
  comparatorOf,
  counted,
  integers,
  sortables,
  stableSorted,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const unlessMissing = (item, key = item) =>
  key == null ||
  (!Array.isArray(key) && typeof key !== "string" && !ArrayBuffer.isView(key) && Number.isNaN(Number(key)))
    ? undefined
    : item;

test("missing values are passed over", () => {
  expect([max([NaN, 1, 3]), min([5, undefined, 3, null]), max([-5, null])]).toEqual([3, 3, -5]);
  expect([max([]), min([NaN, null]), maxByKey([{ a: null }], "a"), minBy([], () => 0)]).toEqual(
    Array(4).fill(undefined),
  );
});

test("they are the first of the stable sort, in either direction", () => {
  check(
    fc.property(sortables, fc.constantFrom("first", "last"), (items, missing) => {
      expect(min(items, { missing })).toBe(unlessMissing(stableSorted(items, { missing })[0]));
      expect(max(items.values(), { missing })).toBe(
        unlessMissing(stableSorted(items, { missing, descending: true })[0]),
      );
    }),
  );
});

test("by levels, and by the same order as a comparator", () => {
  checkTables(({ table, levels }) => {
    const compare = comparatorOf(levels);
    const [least] = table.toSorted(compare);
    const rising = levels.with(0, { ...levels[0], descending: false });
    const [greatest] = table.toSorted(
      comparatorOf(rising.map((level) => ({ ...level, descending: !level.descending }))),
    );
    expect(minByKey(table, levels)).toBe(unlessMissing(least, least[0]));
    expect(maxByKey(table, rising)).toBe(unlessMissing(greatest, greatest[0]));
    expect(minBy(table, compare)).toBe(least);
    expect(maxBy(table, compare)).toBe(table.toSorted((a, b) => compare(b, a))[0]);
  });
});

test("a key is called once for each item, and an iterator is closed if it throws", () => {
  const key = counted((x) => x);
  expect([maxByKey(integers("sorted", 50), key), key.calls]).toEqual([49, 50]);
  const source = (function* () {
    yield* [1, {}, 3];
  })();
  expect(() => max(source)).toThrow(TypeError);
  expect(source.next().done).toBe(true);
});

test("lodash's habits name the right function", () => {
  const rows = [{ age: 3 }, { age: 9 }];
  expect(() => maxBy(rows, (row) => row.age)).toThrow(/maxByKey/);
  expect(() => minBy(rows, "age")).toThrow(/use minByKey/);
  expect(() => max([1], { descending: true })).toThrow(/min or max/);
});

test.each([20, 8191, 8192])("a top k of %i takes names", (n) => {
  const rows = integers("random", n).map((x, i) => (i % 99 === 5 ? null : { x: x % 999 }));
  assertSame(
    kLargestByKey(rows, 9, "x"),
    stableSorted(rows, { descending: true }, (row) => row?.x).slice(0, 9),
  );
  expect(() => kSmallestByKey(rows, 9, "x.y")).toThrow(/for a path/);
});

test("a top k of one item checks nothing", () => {
  expect(kSmallestByKey([{}], 3, (row) => row)).toEqual([{}]);
});

test("one key may come with an order", () => {
  expect(maxByKey(["b", null, "aa"], (s) => s, { compare: (a, b) => a.length - b.length })).toBe("aa");
});

test("they call and check the same keys as a top k of one", () => {
  const cell = fc.oneof({ weight: 9, arbitrary: fc.nat(3) }, fc.constantFrom(null, "a", {}, [1, {}]));
  const rows = fc.array(fc.tuple(fc.oneof(fc.nat(3), cell), cell, cell), { maxLength: 6 });
  const outcomeOf = (call) => {
    try {
      return call();
    } catch (error) {
      return `${error}`;
    }
  };
  const property = fc.property(rows, fc.nat(3), fc.boolean(), (table, count, isStream) => {
    const items = (all) => (isStream ? all.values() : all);
    const later = [[], []];
    const levelsOf = (calls) =>
      integers("sorted", count).map((depth) => (row) => {
        if (depth) calls.push([depth, table.indexOf(row)]);
        return row[depth];
      });
    for (const [first, top] of [
      [minByKey, kSmallestByKey],
      [maxByKey, kLargestByKey],
    ]) {
      expect(outcomeOf(() => first(items(table), levelsOf(later[0])))).toBe(
        outcomeOf(() => top(items(table), 1, levelsOf(later[1])).find((row) => !count || row[0] !== null)),
      );
    }
    expect(later[0]).toEqual(later[1]);
    const values = table.map((row) => row[1]);
    expect(outcomeOf(() => max(items(values)))).toBe(
      outcomeOf(() => kLargest(items(values), 1)[0] ?? undefined),
    );
  });
  check(property, 500);
  expect(() =>
    maxByKey(
      [
        { a: 1, b: {} },
        { a: 2, b: {} },
      ],
      ["a", "b"],
    ),
  ).toThrow(TypeError);
});
