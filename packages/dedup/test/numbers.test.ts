// Long runs of numbers are read in blocks, until any other value ends that.
import { dedup, partitionDedup } from "@x/dedup";
import { assertPermutation, assertSame, lengthsAround, picks } from "@x/testkit";
import { expect, test } from "vitest";
import { oracle } from "./oracle.js";

const LENGTHS = [...lengthsAround(["dedup/src/accelerators"]), 2047, 2048, 2049];
const NUMBERS = [0, -0, 1, 1.5, Infinity];

function assertKeepsFirsts(input) {
  const expected = oracle(input);
  assertSame(Array.from(dedup(input.slice())), expected);
  const parted = input.slice();
  const kept = partitionDedup(parted);
  assertSame(Array.from(parted).slice(0, kept), expected);
  assertPermutation(Array.from(parted), Array.from(input));
}

test.each(LENGTHS)("the first of each run among %i numbers is kept", (n) => {
  assertKeepsFirsts(picks(NUMBERS, n));
  assertKeepsFirsts(Float64Array.from(picks(NUMBERS, n)));
  assertKeepsFirsts(Int8Array.from(picks([-1, 1], n)));
});

test.each(LENGTHS)("another value at position %i may repeat the number before it", (at) => {
  for (const other of [NaN, 1n, "1", null, undefined]) {
    const v = picks(NUMBERS, 2100).fill(1, Math.max(at - 2, 0), at + 4);
    assertKeepsFirsts(v.fill(other, at, at + 2));
  }
});

test.each(LENGTHS.filter((n) => n > 2))(
  "%i frozen or sealed numbers are refused only if they have to change",
  (n) => {
    const distinct = Array.from({ length: n }, (_, i) => i);
    expect(dedup(Object.freeze([...distinct]))).toEqual(distinct);
    for (const lock of [Object.freeze, Object.seal]) {
      const v = lock([0, ...distinct]);
      expect(() => dedup(v)).toThrow(/neither frozen nor sealed/);
      expect(v).toEqual([0, ...distinct]);
    }
  },
);
