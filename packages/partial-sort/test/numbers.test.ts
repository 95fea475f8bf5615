import { kLargest, partialSort, partialSortBy, sortedSlice } from "@x/partial-sort";
import {
  assertArranged,
  assertSame,
  comparatorFor,
  extremes,
  naturalOrder,
  orders,
  randomBits,
  stableSorted,
  typedKinds,
} from "@x/testkit";
import { describe, test } from "vitest";

describe.each(typedKinds.map((Kind) => [Kind.name, Kind]))("%s", (_name, Kind) => {
  test.each(orders)("partialSort follows %o", (order) => {
    for (const input of [
      randomBits(Kind, 30),
      extremes(Kind, 1000),
      randomBits(Kind, 1000),
      randomBits(Kind, 36_001),
    ]) {
      const n = input.length;
      const sorted = stableSorted(input, order);
      for (const [start, end] of [
        [0, 10],
        [n >> 1, n >> 1],
        [n >> 1, (n >> 1) + (n >> 3)],
        [n >> 3, n - 3],
      ]) {
        assertArranged(
          partialSort(input.slice(), start, end, order),
          sorted,
          start,
          end,
          comparatorFor(order),
        );
      }
    }
  });

  test("partialSortBy", () => {
    const v = randomBits(Kind, 200);
    assertArranged(partialSortBy(v.slice(), 20, 50, naturalOrder), stableSorted(v), 20, 50, naturalOrder);
  });

  test.each(orders)("sortedSlice is stable, zeros included, and leaves its input alone, %o", (order) => {
    for (const input of [randomBits(Kind, 300), extremes(Kind, 300)]) {
      const v = input.slice();
      for (const [start, end] of [
        [0, 5],
        [60, 200],
        [290, Infinity],
        [400, 500],
        [7, 7],
      ]) {
        assertSame(sortedSlice(v, start, end, order), stableSorted(input, order).slice(start, end));
      }
      assertSame(kLargest(v, 150), stableSorted(input, { descending: true }).slice(0, 150));
      assertSame(v, input);
    }
  });
});
