// Whatever a sort here gives can be searched and merged with the same arguments.
import { toSortedByCachedKey } from "@x/cached-key";
import { collation } from "@x/collation";
import { sortUnstable } from "@x/core-kernels";
import * as sorted from "@x/sorted";
import {
  assertSame,
  check,
  comparatorFor,
  extremes,
  order,
  sortable,
  sortables,
  stableSorted,
  typedKinds,
  withTypesOf,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const count = (v, passes) => Array.from(v).filter(passes).length;
const thirds = (v) => [0, 1, 2].map((i) => v.slice((i * v.length) / 3, ((i + 1) * v.length) / 3));

async function collect(iterator) {
  const all = [];
  for await (const item of iterator) all.push(item);
  return all;
}

test("in natural order, and by the same order as a comparator", () => {
  check(
    fc.property(sortables, sortable, order, (values, target, options) => {
      const compare = comparatorFor(options);
      const v = sortUnstable(withTypesOf([target], values), options);
      const bounds = [count(v, (x) => compare(x, target) < 0), count(v, (x) => compare(x, target) <= 0)];
      expect([sorted.lowerBound(v, target, options), sorted.upperBound(v, target, options)]).toEqual(bounds);
      expect([sorted.lowerBoundBy(v, target, compare), sorted.upperBoundBy(v, target, compare)]).toEqual(
        bounds,
      );

      const expected = stableSorted(values, options);
      const parts = thirds(values).map((part) => stableSorted(part, options));
      assertSame([...sorted.merge(parts, options)], expected);
      assertSame([...sorted.mergeBy(parts, compare)], expected);
      const [natural, compared] = [[], []];
      for (const value of values) {
        expect(natural[sorted.insertSorted(natural, value, options)]).toBe(value);
        sorted.insertSortedBy(compared, value, compare);
      }
      assertSame(natural, expected);
      assertSame(compared, expected);
    }),
    80,
  );
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))(
  "a %s, and the same numbers in an array",
  (_name, Kind) => {
    const compare = comparatorFor();
    const typed = sortUnstable(extremes(Kind, 99));
    const numbers = [...typed].filter((x) => !Number.isNaN(x));
    for (const v of [
      typed,
      [...typed],
      numbers,
      [...numbers, null],
      [true, ...numbers, 0.5 + 2 ** 40].sort(compare),
    ]) {
      for (const target of [...new Set(typed), 0.5, -Infinity, NaN]) {
        expect(sorted.lowerBound(v, target)).toBe(count(v, (x) => compare(x, target) < 0));
        expect(sorted.upperBound(v, target)).toBe(count(v, (x) => compare(x, target) <= 0));
      }
    }
    assertSame([...sorted.merge([typed, [], typed])], stableSorted([...typed, ...typed]));
  },
);

test("by levels, one of them with a collation", async () => {
  const name = fc.constantFrom("a", "Á", "b10", "B9", "ch", "d", null);
  const rows = fc.array(fc.tuple(name, sortable), { minLength: 1, maxLength: 120, size: "max" });
  const base = { numeric: true, sensitivity: "base" };
  const property = fc.asyncProperty(rows, order, order, async (table, first, second) => {
    const levels = [{ key: (row) => row[0], compare: collation("cs", base), ...first }, (row) => row[1]];
    const byName = comparatorFor({ ...second, ...first, compare: new Intl.Collator("cs", base).compare });
    const byBoth = (a, b) => byName(a[0], b[0]) || comparatorFor(second)(a[1], b[1]);
    const v = toSortedByCachedKey(table, levels, second);
    const [target] = table;
    expect(sorted.lowerBoundByKey(v, target, levels, second)).toBe(
      count(v, (row) => byBoth(row, target) < 0),
    );
    const pastName = count(v, (row) => byName(row[0], target[0]) <= 0);
    expect(sorted.upperBoundByKey(v, [target[0]], levels, second)).toBe(pastName);
    const { key, ...own } = levels[0];
    expect(sorted.upperBoundByKey(v, target[0], key, { ...second, ...own })).toBe(pastName);

    const parts = thirds(table).map((part) => toSortedByCachedKey(part, levels, second));
    const inserted = [];
    for (const row of table) sorted.insertSortedByKey(inserted, row, levels, second);
    const merged = [...sorted.mergeByKey(parts, levels, second)];
    const awaited = await collect(sorted.mergeAsyncByKey(parts, levels, second));
    for (const result of [inserted, merged, awaited]) assertSame(result, table.toSorted(byBoth));
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});
