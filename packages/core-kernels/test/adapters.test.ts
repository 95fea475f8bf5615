import {
  arrangeByKey,
  checkLevel,
  checkOrder,
  gather,
  identity,
  laneFlags,
  laneType,
  open,
  overwrite,
  permute,
  selectPositions,
  sortPositions,
} from "@x/core-kernels/internal";
import { expect, test } from "vitest";

const negated = (x) => -x;

test.each([[{ desc: true }], [{ order: "desc" }], [["desc"]], [["asc"]]])(
  "a sibling that chooses the direction itself may be given %j",
  (order) => {
    const upward = { descending: false, missing: undefined, compare: undefined };
    expect(checkOrder(order)).toEqual(upward);
    expect(checkLevel(negated, order)).toEqual({ key: negated, order: upward });
  },
);

test("our own options are still read and checked", () => {
  expect(checkOrder({ descending: true, missing: "first" })).toMatchObject({
    descending: true,
    missing: "first",
  });
  expect(() => checkOrder({ descending: 1 })).toThrow(/^order.descending/);
  expect(() => checkOrder({ compare: negated })).toThrow(/^order.compare/);
  expect(() => checkLevel(negated, null)).toThrow(/^order must/);
  expect(() => checkLevel("age")).toThrow(/^key must/);
});

test("positions are those of a stable sort, or absent where nothing has to move", () => {
  const level = checkLevel(negated);
  expect(Array.from(sortPositions([1, 3, 2, 3], [level]))).toEqual([1, 3, 2, 0]);
  expect(sortPositions([3, 3, 1], [level])).toBeUndefined();
  expect(selectPositions([1, 3, 2, 3], level, 1, 2)[1]).toBe(3);
  const v = [1, 3, 2, 4];
  arrangeByKey(v, 0, 2, level);
  expect(v.slice(0, 2)).toEqual([4, 3]);
});

test("the parts that the first siblings put together still fit", () => {
  const v = open(["a", "b", "c"]);
  const order = identity(3).reverse();
  expect([gather(v, order, 0, 2), gather(v, undefined, 1, 2), sortPositions(v, [])]).toEqual([
    ["c", "b"],
    ["b"],
    undefined,
  ]);
  permute(v, [...v], order);
  permute(v, [], undefined);
  overwrite(v, 1, ["x"]);
  expect(v).toEqual(["c", "x", "a"]);
  expect(laneType(laneFlags(open(new BigUint64Array(1))))).toBe(BigUint64Array);
});
