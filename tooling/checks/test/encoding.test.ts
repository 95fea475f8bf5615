import { argsort, sortByCachedKey, trySortByCachedKey } from "@x/cached-key";
import { sortedSliceByKey } from "@x/partial-sort";
import {
  arrayOf,
  assertSame,
  check,
  comparatorOf,
  extremes,
  integers,
  orders,
  picks,
  randomBits,
  sortedPositions,
  typedKinds,
} from "@x/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

/** Alone, before another level, after one, and as a page. */
function assertSorts(keys) {
  const groups = integers("few distinct", keys.length);
  const positions = integers("sorted", keys.length);
  for (const order of orders) {
    const expected = sortedPositions(keys, order);
    assertSame(argsort(keys, undefined, order), expected);
    const level = { key: (i) => keys[i], ...order };
    const backward = sortedPositions(keys.toReversed(), order).map((i) => keys.length - 1 - i);
    assertSame(argsort(positions, [level, (i) => -i]), backward);
    assertSame(
      argsort(positions, [(i) => groups[i], level]),
      expected.toSorted((i, j) => groups[i] - groups[j]),
    );
    const from = keys.length >> 1;
    assertSame(sortedSliceByKey(positions, from, from + 9, level.key, order), expected.slice(from, from + 9));
  }
}

const units = [
  0, 1, 0x7e, 0x7f, 0x80, 0xff, 0x3dff, 0x3e00, 0x3fff, 0x4000, 0xd7ff, 0xd83d, 0xde00, 0xe000, 0xfffd,
  0xffff,
];
const words = (n, seed) => picks(["", "😀", ...units.map((unit) => String.fromCharCode(unit))], n, seed);
const phrases = (n) =>
  [2, 3, 4].reduce((all, seed) => words(n, seed).map((word, i) => all[i] + word), words(n, 1));
const big = 2n ** 64n;

const columns = {
  "NUL, surrogates and the top of the BMP": phrases,
  "prefixes that end around a word": (n) =>
    integers("random", n).map((x) => "x".repeat(x % 19) + ["", "\0", "y"][x % 3]),
  "a mean length of 16": (n) => integers("random", n).map((x) => `${x % 500}`.padStart(16, "0")),
  "a mean length of 17": (n) => integers("random", n).map((x) => `${x % 500}`.padStart(17, "0")),
  "differences in every piece and past the last": (n) =>
    integers("random", n).map((x) => `${"p".repeat(60 + (x % 11) * 12)}${x % 7}${"q".repeat(x % 3)}`),
  "long strings among other keys": (n) =>
    integers("random", n).map((x) => (x % 5 ? "é".repeat(100) + (x % 99) : [null, x][x % 2])),
  "zeros and limits": (n) =>
    picks([0, -0, 5e-324, -5e-324, Infinity, -Infinity, NaN, 1, 1 + 2 ** -52, 2 ** 128], n),
  "small integers": (n) => picks([0, -0, 1, -1, 2 ** 31, -(2 ** 32), Infinity, -Infinity], n),
  "integers around the kernel's bias": (n) =>
    picks(
      [2 ** 51, 1.5 * 2 ** 52, 2 ** 53 - 2].flatMap((x) => [x - 1, x, x + 1, 1 - x, -x, -1 - x]),
      n,
    ),
  "integers, and a last one that is nearly one": (n) => [...picks([0, 1, 2], n - 1), 1 + 2 ** -52],
  "bigints that tie with numbers": (n) =>
    picks([big, big + 1n, big - 1n, 2 ** 64, 1n, 1, 0n, -0, 10n ** 400n, Infinity], n),
  "nested tuples": (n) =>
    integers("random", n).map(
      (x) =>
        [[], [[]], [[x % 3], x % 2], [[x % 3, null]], [undefined], [null, x % 4], [[[`${x % 5}`]]]][x % 7],
    ),
  "tuples of 4 to 12": (n) => integers("random", n).map((x) => [...Array(3 + (x % 9)).fill(0), x % 5]),
  "bytes, and tuples with huge bigints": (n) =>
    integers("random", n).map(
      (x) => [Uint8Array.of(x % 3, x % 5), [big + BigInt(x % 3), x % 2], big, "s", [x % 3]][x % 5],
    ),
};

describe.each([16, 17, 32, 33, 700, 1023, 1024, 8192])("%i keys", (n) => {
  test.each(Object.entries(columns))("of %s", (_name, make) => assertSorts(make(n)));
});

test.each([NaN, null, undefined, "5", 5, true, big, [1], new Date(5)].map((stray) => [stray]))(
  "one late %o",
  (stray) => {
    for (const toKey of [Number, String])
      assertSorts([...integers("zipf", 2000).map(toKey), stray, toKey(3)]);
  },
);

test.each([
  ["exponentially spaced numbers", (i) => 1.03 ** i * (i % 2 ? 1 : 2 ** -500)],
  ["outliers at every scale", (i) => (i % 500 ? i % 77 : 1e9 ** (i / 500))],
  ["infinities", (i) => [Infinity, -Infinity][i % 50] ?? i],
  ["the least distances", (i) => (i % 3) * Number.MIN_VALUE],
  ["strings that part one by one", (i) => `${"a".repeat(i % 3000)}b`],
  ["strings of any code unit", (i) => String.fromCharCode((i * 40_503) % 65_536, i % 3)],
])("keys that spread badly: %s", (_name, keyOf) =>
  assertSorts(arrayOf(10_000, (i) => keyOf((i * 7919) % 10_000))),
);

test("any strings", () => {
  const unit = fc.constantFrom(...units.map((code) => String.fromCharCode(code)));
  const strings = fc.array(fc.string({ unit, maxLength: 5 }), { minLength: 64, maxLength: 200, size: "max" });
  check(fc.property(strings, assertSorts), 40);
});

test("text that is too long for one string", () => {
  const long = ["c", "a", "b"].map((letter) => Buffer.alloc(2 ** 23, letter).toString("latin1"));
  const ranks = picks([0, 1, 2], 100);
  assertSame(
    argsort(ranks, (rank) => long[rank]),
    sortedPositions(ranks.map((rank) => long[rank][0])),
  );
});

test.each([3000, 60_000])("the order of %i survives a move to a larger memory for its text", (n) => {
  const rows = integers("random", n).map((x) => [x % 3, `${x}`.padEnd(40, "é")]);
  assertSame(argsort(rows, [(row) => row[0], (row) => row[1]]), sortedPositions(rows));
});

test.each([
  ["rows added", (i, n) => (i < n - 100 ? i >> 1 : (i * 7919) % n)],
  ["a 16th added", (i, n) => (i < n - n / 16 ? i : (i * 7919) % n)],
  ["more than a 16th added", (i, n) => (i < n - n / 16 - 9 ? i : (i * 7919) % n)],
  ["a run of 39%", (i, n) => (i + 0.61 * n) % n],
  ["a run of 41%", (i, n) => (i + 0.59 * n) % n],
  ["a valley", (i, n) => Math.abs(i - n / 2)],
  ["three runs with ties", (i, n) => (i < n / 2 ? n - i : i % (n / 4))],
  ["one last", (i, n) => (i + 1) % n],
])("input in long runs: %s", (_name, shape) => {
  const numbers = arrayOf(4000, (i) => shape(i, 4000));
  for (const keys of [numbers, numbers.map((x) => `${1e5 + x}`)]) assertSorts(keys);
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))("argsort of a %s", (_name, Kind) => {
  for (const v of [16, 1023, 1024].flatMap((n) => [randomBits(Kind, n), extremes(Kind, n)])) {
    for (const order of orders) assertSame(argsort(v, undefined, order), sortedPositions(v, order));
  }
});

test("a key may return one date over and over", () => {
  const date = new Date();
  for (const times of [integers("random", 9), integers("random", 5000)]) {
    assertSame(
      argsort(times, (time) => date.setTime(time) && date),
      sortedPositions(times),
    );
  }
});

test("a key may sort, or throw, between two levels", () => {
  const rows = phrases(5000).map((text, i) => [i % 4, text, i]);
  const second = (row) => {
    if (row[2] % 1000 === 0) assertSame(argsort(rows), sortedPositions(rows));
    return row[1];
  };
  const v = [...rows];
  const failing = [(row) => row[0], (row) => (row[2] < 4999 ? row[1] : row.no.key)];
  expect(trySortByCachedKey(v, failing)).toMatchObject({ ok: false, index: 4999 });
  assertSame(v, rows);
  assertSame(
    sortByCachedKey(v, [(row) => row[0], second]),
    sortedPositions(rows).map((i) => rows[i]),
  );
});

describe.each([64, 1025, 1026, 9000])("a table of %i that was sorted by three levels", (n) => {
  const columns = [
    picks([-Infinity, -1, -0, 0, 2.5, Infinity], n, 1),
    picks(["a", "b", null, 3], n, 2),
    integers("random", n),
  ];
  const directions = [{ descending: true }, { missing: "first" }, {}];
  const levels = directions.map((order, depth) => ({ key: (row) => columns[depth][row], ...order }));
  const compare = comparatorOf(levels);
  const sorted = integers("sorted", n).sort(compare);

  test.each([
    ["is left as it is", sorted],
    ["is turned around", sorted.toReversed()],
    ["has rows added", [...sorted, 0, 5, 3]],
    ["has its last row edited", sorted.with(-1, sorted[0])],
    ["has each of a few rows edited", sorted.map((row, i) => (i % 127 === 1 ? i : row))],
    [
      "has its halves swapped, and one turned",
      [...sorted.slice(n >> 1).reverse(), ...sorted.slice(0, n >> 1)],
    ],
  ])("and %s", (_name, rows) => {
    const expected = arrayOf(rows.length, (i) => i).sort((i, j) => compare(rows[i], rows[j]));
    assertSame(argsort(rows, levels), expected);
  });
});
