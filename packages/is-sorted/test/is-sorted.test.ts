import { sortUnstable } from "@x/core-kernels";
import {
  isSorted,
  isSortedBy,
  isSortedByKey,
  isSortedUntil,
  isSortedUntilBy,
  isSortedUntilByKey,
} from "@x/is-sorted";
import {
  ascending,
  check,
  columnKinds,
  comparatorFor,
  counted,
  integers,
  keyColumn,
  naturalOrder,
  order,
  orders,
  sortables,
  stableSorted,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  [[], undefined, true],
  [[NaN], undefined, true],
  [[0, -0, 0], undefined, true],
  [[0, -0], { strict: true }, false],
  [[Infinity, Infinity], undefined, true],
  [[1, NaN, 2], undefined, false],
  [[NaN, NaN], undefined, false],
  [[1, 2, NaN], undefined, false],
  [[1, 2, NaN], { missing: "last" }, true],
  [[1, 2, NaN], { missing: "first" }, false],
  [[NaN, null, 2, 1], { missing: "first", descending: true }, true],
  [[1, null, NaN], { missing: "last" }, false],
  [[2, "10", "9"], undefined, true],
  [new Array(2), undefined, true],
  [[1, 2, null], undefined, true],
])("isSorted(%o, %o) is %s", (v, options, expected) => {
  expect([isSorted(v, options), isSorted(v.values(), options), isSortedByKey(v, (x) => x, options)]).toEqual([
    expected,
    expected,
    expected,
  ]);
});

test("agrees with the oracle on a sorted prefix followed by anything", () => {
  check(
    fc.property(sortables, sortables, order, fc.boolean(), (head, tail, options, strict) => {
      const v = [...stableSorted(head, options), ...tail];
      const isNaNLike = (x) => naturalOrder(x, NaN) === 0;
      const fault = v.findIndex((b, i) => {
        if (i === 0) return false;
        if (!options.missing && (isNaNLike(v[i - 1]) || isNaNLike(b))) return true;
        return comparatorFor(options)(v[i - 1], b) >= (strict ? 0 : 1);
      });
      const expected = fault < 0 ? v.length : fault;
      expect(isSortedUntil(v, { ...options, strict })).toBe(expected);
      expect(isSortedUntilByKey(v.keys(), (i) => v[i], { ...options, strict })).toBe(expected);
    }),
  );
});

test("a sort's output is sorted", () => {
  check(
    fc.property(sortables, order, (v, options) =>
      isSorted(sortUnstable(v, options), { missing: "last", ...options }),
    ),
  );
});

test("a pair that cannot be compared is not sorted", () => {
  const within = (a, b) => [...a].every((x) => b.has(x));
  const bySubset = (a, b) => (within(a, b) || within(b, a) ? a.size - b.size : undefined);
  const sets = (...lists) => lists.map((list) => new Set(list));
  expect(isSortedBy(sets([2], [2, 3], [2, 3]), bySubset)).toBe(true);
  expect(isSortedBy(sets([2], [2, 3], [2, 3]), bySubset, { strict: true })).toBe(false);
  expect(isSortedBy(sets([2], [3]), bySubset)).toBe(false);
  const bySuffix = (a, b) => (a.endsWith(b) || b.endsWith(a) ? BigInt(a.length - b.length) : NaN);
  expect(isSortedUntilBy(["", "a", "ba", "cba", "xxba"], bySuffix)).toBe(4);
  expect(
    isSortedUntilByKey(sets([1, 2], [1], [2]), (set) => set, { compare: bySubset, descending: true }),
  ).toBe(2);
  expect(isSortedBy([Infinity, Infinity], ascending)).toBe(false);
});

test("stops at the first failure, and closes the iterator", () => {
  const log = [];
  function* endless() {
    try {
      for (let i = 0; ; i++) yield log.push(i) % 4;
    } finally {
      log.push("closed");
    }
  }
  expect(isSortedUntil(endless())).toBe(3);
  expect(log).toEqual([0, 1, 2, 3, "closed"]);
  const key = counted((x) => (x === 5 ? -1 : x));
  expect([isSortedUntilByKey(integers("sorted", 99), key), key.calls]).toEqual([5, 6]);
});

test.each([
  [() => isSorted(5), /^items .*5/],
  [() => isSorted([{}, {}]), /ByKey/],
  [() => isSorted([null, {}]), /ByKey/],
  [() => isSorted([1], ascending), /^order/],
  [() => isSorted([1], { strict: 1 }), /^strict .*1/],
  [() => isSortedBy([1, 2], (a, b) => a <= b), /a - b.*true/],
  [() => isSortedBy([1], ascending, true), /^options .*true/],
  [() => isSortedUntilBy([1]), /^compare/],
  [() => isSortedByKey([1], -5), /^key/],
])("%s is a TypeError", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each(columnKinds)("finds a fault, or a value of another class, anywhere among %s", (kind) => {
  for (const direction of orders) {
    const options = { missing: "last", ...direction };
    const compare = comparatorFor(options);
    const sorted = stableSorted(keyColumn(kind, "zipf", 40), options);
    for (let at = 0; at < sorted.length; at++) {
      for (const stray of [sorted[0], sorted[39], 5, "5", null]) {
        const v = sorted.with(at, stray);
        for (const strict of [false, true]) {
          const fault = v.findIndex((x, i) => i > 0 && compare(v[i - 1], x) >= (strict ? 0 : 1));
          expect(isSortedUntil(v, { ...options, strict })).toBe(fault < 0 ? 40 : fault);
        }
      }
    }
  }
});

test("reads no element of an array past the first failure", () => {
  const v = Object.defineProperty([1, 2, 0, 4], 3, { get: () => expect.unreachable() });
  expect(isSortedUntil(v)).toBe(2);
});

test.each([8191, 8192])("a fault is found among %i strings", (n) => {
  const rising = Array.from({ length: n }, (_, i) => `${1e5 + i}`);
  for (const [v, descending] of [
    [rising, false],
    [rising.toReversed(), true],
  ]) {
    const until = (at, value, strict) => isSortedUntil(v.with(at, value), { descending, strict });
    expect([
      until(0, v[0], true),
      until(70, v[69], false),
      until(70, v[69], true),
      until(70, v[0]),
      until(70, null),
    ]).toEqual([n, n, 70, 70, 71]);
  }
  expect(isSortedUntil(rising.map((text) => [text]).with(9, []))).toBe(9);
});
