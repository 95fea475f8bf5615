import { lowerBounds, upperBounds } from "@x/sorted";
import {
  assertSame,
  check,
  comparatorFor,
  extremes,
  integers,
  lengthsAround,
  order,
  orders,
  sortables,
  stableSorted,
  typedKinds,
  withTypesOf,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

function assertBounds(v, targets, options) {
  const compare = comparatorFor(options);
  const count = (isBefore) =>
    Array.from(targets, (target) => Array.from(v).filter((x) => isBefore(compare(x, target))).length);
  assertSame(
    lowerBounds(v, targets, options),
    count((sign) => sign < 0),
  );
  assertSame(
    upperBounds(v, targets, options),
    count((sign) => sign <= 0),
  );
}

test("bounds of any values", () => {
  check(
    fc.property(sortables, sortables, order, (v, targets, options) =>
      assertBounds(stableSorted(withTypesOf(targets, v), options), targets, options),
    ),
    30,
  );
});

test.each(typedKinds)("bounds in %o, at its limits", (Kind) => {
  for (const options of orders) {
    const v = Kind.from(stableSorted(extremes(Kind, 200), options));
    const targets = extremes(Kind, 130, 2);
    for (const each of [targets, targets.filter((x) => !Number.isNaN(x))]) assertBounds(v, each, options);
  }
});

test.each([...lengthsAround(["sorted/src/accelerators"], 100), 64, 65])(
  "%i targets among numbers of any count",
  (m) => {
    const targets = integers("random", m).map((x) => (x % 90) / 2 - 2);
    for (const n of [0, 1, 2, 3, 31, 64, 2100]) {
      const v = integers("sorted", n).map((x) => x >> 1);
      for (const each of [v, new Float64Array(v), [...v, null]]) assertBounds(each, targets);
    }
  },
);

test("bad arguments are refused", () => {
  expect(() => lowerBounds([1], 1)).toThrow(/^targets must be an array/);
  expect(() => upperBounds([1], [{}])).toThrow(TypeError);
  expect(() => upperBounds([1], [], { desc: true })).toThrow(/descending/);
});
