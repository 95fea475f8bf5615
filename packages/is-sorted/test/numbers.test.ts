import { isSorted, isSortedUntil } from "@x/is-sorted";
import { extremes, integers, randomBits, typedFrom, typedKinds } from "@x/testkit";
import { describe, expect, test } from "vitest";

const OPTIONS = [{}, { strict: true }, { descending: true }, { descending: true, strict: true }];

function loop(v, { strict, descending }) {
  for (let i = 1; i < v.length; i++) {
    const [a, b] = descending ? [v[i], v[i - 1]] : [v[i - 1], v[i]];
    if (!(strict ? a < b : a <= b)) return i;
  }
  return v.length;
}

// The blocks of a typed array grow fourfold from 256 elements until they fill 320 KiB.
const LENGTH = 12_300;
const EDGES = [10, 64, 256, 1280, 2304, 5376, LENGTH - 10];
const positions = EDGES.flatMap((edge) => integers("sorted", 19).map((i) => edge + i - 9));

const kinds = [
  ...typedKinds.map((Kind) => [Kind.name, (values) => typedFrom(Kind, values)]),
  ["Array", (values) => values],
];

describe.each(kinds)("%s", (name, make) => {
  const scale = name.includes("8") ? 100 : 1;
  const rising = () => make(integers("sorted", LENGTH).map((x) => 1 + Math.floor(x / scale)));

  test.each(OPTIONS)(
    "finds one fault, tie or NaN at each position around lane and block edges, %o",
    (options) => {
      const v = options.descending ? rising().reverse() : rising();
      expect(isSortedUntil(v, options)).toBe(loop(v, options));
      for (const at of positions) {
        const original = v[at];
        for (const fault of [v[0], v.at(-1), v[at - 1], ...(/Float|^Array/.test(name) ? [NaN] : [])]) {
          v[at] = fault;
          expect(isSortedUntil(v, options)).toBe(loop(v, options));
        }
        v[at] = original;
      }
    },
  );

  test("checks the last pair at every length", () => {
    const all = rising();
    for (let n = 2; n < 470; n++) {
      const v = all.slice(0, n);
      expect(isSorted(v)).toBe(true);
      v[n - 1] = v[0] - v[0];
      expect(isSortedUntil(v)).toBe(n - 1);
    }
  });
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))("orders the whole range of %s", (_name, Kind) => {
  for (const v of [randomBits(Kind, 3000).sort(), extremes(Kind, 3000).sort()]) {
    const rotated = new Kind([...v.subarray(2000), ...v.subarray(0, 1000)]);
    for (const options of OPTIONS) {
      for (const w of [v, v.toReversed(), rotated]) expect(isSortedUntil(w, options)).toBe(loop(w, options));
    }
    expect(isSorted(v, { missing: "last" })).toBe(true);
    expect(isSorted(v.reverse(), { descending: true, missing: "first" })).toBe(true);
  }
});

test.each([Int32Array, Uint32Array, Float32Array, Float64Array, BigUint64Array])(
  "finds a fault around the edges of the longest blocks of %o",
  (Kind) => {
    const v = typedFrom(Kind, integers("sorted", 190_000));
    expect(isSorted(v, { strict: true })).toBe(true);
    for (const edge of Kind.BYTES_PER_ELEMENT === 4 ? [21_760, 87_296, 169_200] : [21_760, 62_704, 103_648]) {
      for (let at = edge - 2; at <= edge + 2; at++) expect(isSortedUntil(v.with(at, v[0]))).toBe(at);
    }
  },
);

test("tells 64-bit integers apart that one double would stand for", () => {
  const v = BigUint64Array.from({ length: 500 }, (_, i) => 2n ** 63n - 250n + BigInt(i));
  expect(isSorted(v, { strict: true })).toBe(true);
  v[300] -= 2n;
  expect(isSortedUntil(v)).toBe(300);
});

test.each([Uint8Array, Int32Array, Float64Array])("reads only its own part of a buffer of %o", (Kind) => {
  const all = typedFrom(Kind, [9, ...integers("sorted", 5000).map((x) => 1 + (x >> 5)), 0]);
  expect(isSorted(all.subarray(1, -1))).toBe(true);
  expect(isSortedUntil(all.subarray(1))).toBe(5000);
  expect(isSortedUntil(all)).toBe(1);
});
