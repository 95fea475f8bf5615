import { argsort, sortByCachedKey, toSortedByCachedKey } from "@x/cached-key";
import {
  assertPermutation,
  assertSame,
  check,
  columnKinds,
  comparatorFor,
  counted,
  films,
  flights,
  inconsistentComparators,
  integers,
  keyColumn,
  lengthsAround,
  order,
  orders,
  patterns,
  randomBits,
  sortable,
  sortables,
  sortedPositions,
  stableSorted,
  throwingAt,
  typedKinds,
  zipCodes,
} from "@x/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

/** The native stable sort by several levels. */
function byLevels(rows, levels) {
  const comparators = levels.map((level) => comparatorFor(level));
  return [...rows].sort((a, b) =>
    levels.reduce((result, { key }, i) => result || comparators[i](key(a), key(b)), 0),
  );
}

describe.each(columnKinds)("a key of %s", (kind) => {
  test.each(patterns)("is sorted stably, %s", (pattern) => {
    for (const n of [
      ...lengthsAround(
        ["core-kernels/src/accelerators/index.ts", "core-kernels/src/sort/radix-order.ts"],
        100,
      ),
      900,
    ]) {
      const keys = keyColumn(kind, pattern, n);
      for (const options of orders) {
        assertSame(
          sortByCachedKey(integers("sorted", n), (i) => keys[i], options),
          sortedPositions(keys, options),
        );
      }
    }
  });

  test("is sorted stably beyond the scratch that is kept", () => {
    const keys = keyColumn(kind, "random", 15_000);
    assertSame(argsort(keys), sortedPositions(keys));
  });

  test("works before and after another level", () => {
    const keys = keyColumn(kind, "zipf", 2000);
    const groups = integers("few distinct", 2000, 5);
    const levels = [{ key: (i) => keys[i], descending: true }, { key: (i) => groups[i] }];
    for (const list of [levels, levels.toReversed()]) {
      assertSame(toSortedByCachedKey(keys.keys(), list), byLevels(keys.keys(), list));
    }
  });
});

test("any sortable keys, in any order", () => {
  check(
    fc.property(sortables, order, (keys, options) =>
      assertSame(argsort(keys, undefined, options), sortedPositions(keys, options)),
    ),
  );
});

test("any three levels, each with its own order", () => {
  const rows = fc.array(fc.tuple(fc.constantFrom(1, "a", null), sortable, sortable), {
    maxLength: 200,
    size: "max",
  });
  check(
    fc.property(rows, fc.tuple(order, order, order), (table, options) => {
      const levels = options.map((option, i) => ({ key: (row) => row[i], ...option }));
      assertSame(toSortedByCachedKey(table, levels), byLevels(table, levels));
    }),
    100,
  );
});

test("levels of integers, on both sides of a digit's range", () => {
  const n = 4000;
  const last = keyColumn("floats", "random", n);
  for (const first of [1, 2, 7, 2047, 2048, 2049, 70_000]) {
    for (const second of [1, 3, 500]) {
      const columns = [first, second].map((range, i) =>
        integers("random", n, i + 7).map((x) => (x % range) - 1),
      );
      const levels = [...columns, last].map((column, i) => ({
        key: (at) => column[at],
        descending: i === 1,
      }));
      assertSame(toSortedByCachedKey(last.keys(), levels), byLevels(last.keys(), levels));
    }
  }
});

test("a falling input keeps its ties in order", () => {
  const keys = integers("reversed", 5000).map((x) => x >> 1);
  for (const column of [keys, keys.map((x) => `${x}`.padStart(5))])
    assertSame(argsort(column), sortedPositions(column));
});

test("strings that share ever longer prefixes need no deep recursion", () => {
  const keys = integers("random", 6000).map((x) => `${"a".repeat(x % 6000)}b`);
  assertSame(argsort(keys), sortedPositions(keys));
});

test("order gives the defaults of a list, and an empty list changes nothing", () => {
  const rows = [
    [1, 1],
    [2, 2],
    [2, 1],
    [null, 0],
  ];
  const levels = [(row) => row[0], { key: (row) => row[1], descending: false }];
  expect(argsort(rows, levels, { descending: true, missing: "first" })).toEqual(
    new Uint32Array([3, 2, 1, 0]),
  );
  expect(toSortedByCachedKey(rows, [])).toEqual(rows);
});

test("compare sees no missing key, and compares no more than a merge sort", () => {
  const keys = integers("random", 4096).map((x) => (x % 9 ? { x } : null));
  const compare = counted((a, b) => a.x - b.x);
  const positions = argsort(keys, undefined, { compare, descending: true });
  expect(compare.calls).toBeLessThan(12 * 4096);
  assertSame(
    positions,
    sortedPositions(
      keys.map((key) => key?.x),
      { descending: true },
    ),
  );
});

test("an inconsistent compare loses nothing", () => {
  const input = integers("zipf", 3000);
  for (const compare of Object.values(inconsistentComparators())) {
    assertPermutation(
      sortByCachedKey([...input], (x) => x, { compare }),
      input,
    );
  }
});

test("each key is called once per element in index order, and not at all below two elements", () => {
  const input = integers("random", 100);
  const seen = [[], []];
  sortByCachedKey(
    [...input],
    seen.map(
      (calls) =>
        (...args) =>
          calls.push(args) % 3,
    ),
  );
  for (const calls of seen) expect(calls).toEqual(input.map((x) => [x]));
  const key = counted((x) => x);
  expect([
    sortByCachedKey([1], key),
    toSortedByCachedKey([], key),
    [...argsort([1], key)],
    key.calls,
  ]).toEqual([[1], [], [0], 0]);
});

test("a key that throws on a later level leaves the array untouched", () => {
  const v = [3, 1, 2];
  expect(() => sortByCachedKey(v, [(x) => x, throwingAt(2, new Error("late"), (x) => x)])).toThrow("late");
  expect(v).toEqual([3, 1, 2]);
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))("sorts a %s", (_name, Kind) => {
  const v = randomBits(Kind, 500);
  assertSame(argsort(v), sortedPositions(v));
  const expected = stableSorted(v, {}, String);
  expect(sortByCachedKey(v, String)).toBe(v);
  assertSame(v, expected);
});

test("sorts real flights, films and zip codes", () => {
  const { compare } = new Intl.Collator("en");
  for (const [rows, levels] of [
    [flights(), [{ key: (f) => f.delay, descending: true }, { key: (f) => f.time }]],
    [films(), [{ key: (f) => f["IMDB Rating"], missing: "first" }, { key: (f) => f.Title }]],
    [zipCodes(), [{ key: (z) => z.state, compare }, { key: (z) => z.city }, { key: (z) => z.latitude }]],
  ]) {
    assertSame(toSortedByCachedKey(Object.freeze(rows), levels), byLevels(rows, levels));
  }
});

test.each([
  [() => sortByCachedKey([2, 1]), /^key must .*undefined/],
  [() => sortByCachedKey([2, 1], 0.5), /^key must .*0.5/],
  [() => sortByCachedKey([2, 1], [String, -5]), /^keys\[1\] must .*5/],
  [() => sortByCachedKey([2, 1], [{ descending: true }]), /^keys\[0\].key must/],
  [() => sortByCachedKey([2, 1], [{ key: String, missing: "top" }]), /^keys\[0\].missing .*"top"/],
  [() => sortByCachedKey([2, 1], String, (a, b) => a - b), /^order must/],
  [() => sortByCachedKey([2, 1], async (x) => x), /sortByCachedKeyAsync/],
  [() => argsort([2, 1], async (x) => x, { compare: () => 0 }), /sortByCachedKeyAsync/],
  [() => sortByCachedKey(Object.freeze([2, 1]), String), /frozen/],
  [() => sortByCachedKey(new Set(), String), /^v must/],
  [() => toSortedByCachedKey({}, String), /^items must/],
  [() => argsort([2, 1], { descending: true }), /^key must/],
])("%s is a TypeError", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each(["floats", "strings"])("sorts every short length of %s stably, whatever its first run", (kind) => {
  for (let n = 2; n <= 25; n++) {
    for (const pattern of patterns) {
      const rows = keyColumn(kind, pattern, n).map((value) => ({ value }));
      for (const options of orders) {
        const key = (row) => row.value;
        assertSame(sortByCachedKey([...rows], key, options), stableSorted(rows, options, key));
      }
    }
  }
});

test.each([NaN, null, 2n, 5, "5"])("a short sort that meets the key %o calls no key again", (stray) => {
  for (const usual of [Number, String]) {
    for (let at = 0; at < 9; at++) {
      const rows = integers("few distinct", 9).map((x, i) => ({ value: i === at ? stray : usual(x) }));
      const key = counted((row) => row.value);
      assertSame(
        sortByCachedKey([...rows], key),
        stableSorted(rows, {}, (row) => row.value),
      );
      expect(key.calls).toBe(9);
    }
  }
});

test("sorts in huge scratch, new and used", () => {
  const n = 2 ** 20;
  // Multiplying by 7919 permutes the integers below n, so each key is its element's place.
  const place = (x) => (x * 7919) % n;
  const v = integers("sorted", n);
  for (const key of [place, (x) => (place(x) < n - 99 ? place(x) : `${place(x)}`)]) {
    const positions = argsort(v, key);
    expect(positions.buffer.byteLength).toBe(4 * n);
    assertSame(positions.map(place), v);
    assertSame(sortByCachedKey([...v], key), positions);
  }
});
