import { runInNewContext } from "node:vm";
import { compare, sortUnstable } from "@x/core-kernels";
import { check, naturalOrder, sortable } from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const nested = (depth) => (depth ? [nested(depth - 1)] : 1);

test("orders the classes, and the values within each", () => {
  const rising = [
    ...[false, true],
    ...[-Infinity, -(10n ** 400n), -1, 0, 0.5, 1n, 2 ** 53, 2n ** 53n + 1n, Infinity],
    ...[new Date(-1), new Date(0)],
    ...["", "10", "9", "B", "a", "😀", "\uffff"],
    ...[[], [1], new Uint8Array([1, 0]), [1, "a"], [1, null], [2]],
    ...[NaN, null, undefined],
  ];
  for (const [i, a] of rising.entries()) {
    for (const [j, b] of rising.entries()) expect(compare(a, b)).toBe(Math.sign(i - j));
  }
});

test.each([
  [0, -0],
  [1, 1n],
  [NaN, new Date(NaN)],
  [[1, 2], Buffer.from([1, 2])],
  [[undefined], new Array(1)],
  [new Date(5), runInNewContext("new Date(5)")],
  [[1], runInNewContext("new Int8Array([1])")],
])("%o ties with %o", (a, b) => {
  expect([compare(a, b), compare(b, a)]).toEqual([0, 0]);
});

test("agrees with the oracle", () => {
  check(
    fc.property(sortable, sortable, (a, b) => compare(a, b) === naturalOrder(a, b)),
    5000,
  );
});

test.each([
  [{}, /Object/],
  [Symbol("s"), /Symbol\(s\)/],
  [Promise.resolve(1), /Promise/],
  [() => 1, /function/],
  [Object.create(null), /Object/],
  [new DataView(new ArrayBuffer(1)), /DataView/],
  [{ valueOf: () => 1 }, /ByKey/],
])("refuses %o", (value, message) => {
  expect(() => compare(value, 1)).toThrow(TypeError);
  expect(() => compare(null, value)).toThrow(message);
  expect(() => sortUnstable([[1, value], [2]])).toThrow(TypeError);
});

test("arrays may be nested 256 deep, and no deeper", () => {
  const cycle = [];
  cycle.push(cycle);
  expect(compare(nested(256), nested(256))).toBe(0);
  expect(() => compare(nested(257), nested(257))).toThrow(/deeper than 256/);
  expect(() => compare(cycle, cycle)).toThrow(RangeError);
  expect(sortUnstable([nested(256), 1])[0]).toBe(1);
  expect(() => sortUnstable([nested(257), 1])).toThrow(/deeper than 256/);
});
