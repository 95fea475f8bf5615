import { selectNth } from "@x/core-kernels";
import {
  assertArranged,
  comparatorFor,
  extremes,
  integers,
  orders,
  patterns,
  randomBits,
  stableSorted,
  typedFrom,
  typedKinds,
} from "@x/testkit";
import { describe, expect, test } from "vitest";

function checkSelect(input, order, indexes) {
  const sorted = stableSorted(input, order);
  for (const index of indexes) {
    const v = input.slice();
    const result = selectNth(v, index, order);
    expect(result).toBe(v[index]);
    assertArranged(v, sorted, index, index + 1, comparatorFor(order));
  }
}

describe.each(typedKinds.map((Kind) => [Kind.name, Kind]))("%s", (_name, Kind) => {
  test.each(orders)("follows %o", (order) => {
    for (const n of [1, 2, 63, 64, 200, 511, 512, 3001]) {
      for (const v of [randomBits(Kind, n), extremes(Kind, n)])
        checkSelect(v, order, [0, n >> 2, n >> 1, n - 1]);
    }
  });

  test.each(orders.slice(0, 3))("narrows a long array first, %o", (order) => {
    checkSelect(randomBits(Kind, 40_003).subarray(2), order, [30, 20_000, 40_000]);
    checkSelect(extremes(Kind, 32_769), order, [9000, 30_000]);
  });
});

test.each(patterns)("selects in %s input", (pattern) => {
  for (const n of [700, 32_768, 100_005]) {
    const values = integers(pattern, n);
    const sorted = [...values].sort((a, b) => a - b);
    for (const index of [3, n >> 1, n - 9]) {
      for (const v of [[...values], typedFrom(Int32Array, values), typedFrom(Float64Array, values)]) {
        expect(selectNth(v, index)).toBe(sorted[index]);
        assertArranged(v, sorted, index, index + 1, (a, b) => a - b);
      }
    }
  }
});

test("narrows a view with an offset, and nothing beside it", () => {
  const whole = new Float32Array(new SharedArrayBuffer(4 * 70_002));
  whole.set([1e30, ...integers("random", 70_000), -1]);
  const v = whole.subarray(1, -1);
  const sorted = v.slice().sort();
  selectNth(v, 35_000);
  assertArranged(v, sorted, 35_000, 35_001, (a, b) => a - b);
  expect([whole[0], whole[70_001]]).toEqual([Math.fround(1e30), -1]);
});
