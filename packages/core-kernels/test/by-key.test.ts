import { selectNth, selectNthByKey, sortUnstable, sortUnstableByKey } from "@x/core-kernels";
import {
  assertArranged,
  assertSame,
  check,
  columnKinds,
  comparatorFor,
  integers,
  keyColumn,
  lengthsAround,
  order,
  orders,
  patterns,
  sortables,
  stableSorted,
  throwingAt,
  typedFrom,
  typedKinds,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const KEY_LENGTHS = lengthsAround(
  ["core-kernels/src/accelerators/index.ts", "core-kernels/src/sort/radix-order.ts"],
  100,
).filter((n) => n > 9);

test("sorts and selects any sortable values", () => {
  check(
    fc.property(sortables, order, fc.nat(), (values, options, seed) => {
      const sorted = stableSorted(values, options);
      assertArranged(sortUnstable([...values], options), sorted, 0, values.length, comparatorFor(options));
      if (!values.length) return;
      const index = seed % values.length;
      expect(selectNth(values, index, options)).toBe(values[index]);
      assertArranged(values, sorted, index, index + 1, comparatorFor(options));
    }),
  );
});

test.each(columnKinds)("sorts and selects by a key of %s", (kind) => {
  for (const options of orders) {
    for (const n of [...KEY_LENGTHS, 1500]) {
      const rows = keyColumn(kind, "random", n).map((value) => ({ value }));
      const key = (row) => row.value;
      const sorted = stableSorted(rows, options, key);
      const byKey = (a, b) => comparatorFor(options)(a.value, b.value);
      assertArranged(sortUnstableByKey([...rows], key, options), sorted, 0, n, byKey);
      expect(selectNthByKey(rows, 9, key, options)).toBe(rows[9]);
      assertArranged(rows, sorted, 9, 10, byKey);
    }
  }
});

test.each([3000, 50_000])("sorts of %i keys leave nothing behind for the next", (n) => {
  const text = (pattern, length) => integers(pattern, length).map((x) => `${1e9 + x}`);
  const columns = [
    text("reversed", n + 500),
    text("random", n),
    text("sorted", n).map((x, i) => (i % 3 ? x : i % 2 ? i : null)),
    text("organ pipe", n),
    integers("random", n),
    text("zipf", n + 1000),
    integers("random", n).map((x) => (x % 2 ? 2n ** 70n + BigInt(x) : 2 ** 70)),
  ];
  for (const keys of [...columns, ...columns.toReversed()]) {
    const key = (i) => keys[i];
    assertSame(sortUnstableByKey([...keys.keys()], key).map(key), stableSorted(keys));
  }
});

test("a key may sort as many strings as it is reading", () => {
  const strings = integers("random", 20_000).map(String);
  const sorted = stableSorted(strings);
  const key = (string) => {
    if (string === strings[9000]) assertSame(sortUnstableByKey(strings.toReversed(), String), sorted);
    return string;
  };
  for (let round = 0; round < 2; round++) assertSame(sortUnstableByKey([...strings], key), sorted);
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))("sorts a %s by key", (_name, Kind) => {
  const v = typedFrom(Kind, integers("sawtooth", 900));
  assertSame(sortUnstableByKey(v.slice(), String), stableSorted(v, {}, String));
});

test("order.compare orders the keys that are not missing", () => {
  const compare = (a, b) => a.major - b.major;
  const keys = [{ major: 2 }, null, { major: 10 }, NaN, { major: 1 }];
  expect(sortUnstableByKey([0, 1, 2, 3, 4], (i) => keys[i], { compare, descending: true })).toEqual([
    2, 0, 4, 3, 1,
  ]);
  expect(selectNthByKey([0, 1, 2, 3, 4], 2, (i) => keys[i], { compare, missing: "first" })).toBe(4);
});

test.each([
  ["a short sort", 24, (v, key) => sortUnstableByKey(v, key)],
  ["sort", 50, (v, key) => sortUnstableByKey(v, key)],
  ["select", 50, (v, key) => selectNthByKey(v, 3, key)],
])("%s calls the key once per element, in order, before any write", (_name, n, run) => {
  const input = integers("random", n);
  const seen = [];
  run([...input], (...args) => seen.push(args) % 7);
  expect(seen).toEqual(input.map((x) => [x]));
  for (let call = 0; call < n; call++) {
    const v = [...input];
    expect(() =>
      run(
        v,
        throwingAt(call, new Error("no key"), (x) => x),
      ),
    ).toThrow("no key");
    assertSame(v, input);
  }
});

test("keys and their comparator may call the library", () => {
  const rows = integers("random", 200).map((seed) => integers("random", 70, seed).map(String));
  const expected = stableSorted(rows, {}, (row) => stableSorted(row)[0]);
  const least = (row) => sortUnstable([...row])[0];
  assertSame(sortUnstableByKey([...rows], least), expected);
  const compare = (a, b) => comparatorFor()(least(a), least(b));
  assertSame(
    sortUnstableByKey([...rows], (row) => row, { compare }),
    expected,
  );
});

test.each(patterns)("sorts %s strings", (pattern) => {
  for (const n of [...KEY_LENGTHS, 3000]) {
    const strings = keyColumn("padded strings", pattern, n);
    for (const v of [strings, [...strings, 10, 9]]) {
      for (const options of orders) assertSame(sortUnstable([...v], options), stableSorted(v, options));
    }
  }
  expect(() => sortUnstable(Object.freeze(["b", "a", "c"]))).toThrow(/^v must .*frozen/);
  expect(() => sortUnstable(Object.freeze(["c", "b", "a"]))).toThrow(/^v must .*frozen/);
  expect(sortUnstable(Object.freeze(["a", "b"]))).toEqual(["a", "b"]);
});

test.each([
  [3, 3],
  [100, 3],
  [101, 3],
  [100, 64],
  [100, 65],
])("sorts 6,400 strings of which %i are distinct, up to %i long", (distinct, longest) => {
  const words = integers("sorted", distinct).map((x) => (x ? `${"é😀a"[x % 4]}${x}` : ""));
  const v = [...integers("random", 6399).map((x) => words[x % (distinct - 1)]), "Z".repeat(longest)];
  expect(new Set(v).size).toBe(distinct);
  assertSame(sortUnstable([...v]), stableSorted(v));
  expect(() => sortUnstable(Object.freeze(v))).toThrow(/^v must .*frozen/);
});

test("a hole is undefined", () => {
  const v = integers("reversed", 100);
  delete v[40];
  assertSame(sortUnstable(v.slice()), stableSorted(v));
});
