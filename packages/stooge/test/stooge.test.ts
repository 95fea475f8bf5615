import { execFileSync } from "node:child_process";
import { stoogeSort, stoogeSortBy, stoogeSortByKey, stoogeSteps } from "@x/stooge";
import {
  ascending,
  assertArranged,
  assertPermutation,
  assertSame,
  check,
  comparatorFor,
  counted,
  extremes,
  inconsistentComparators,
  integers,
  naturalOrder,
  order,
  sortable,
  stableSorted,
  throwingAt,
  typedKinds,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const permutations = (v) =>
  v.length < 2 ? [v] : v.flatMap((x, i) => permutations(v.toSpliced(i, 1)).map((rest) => [x, ...rest]));
const comparisons = (n) => (n < 2 ? 0 : n === 2 ? 1 : 1 + 3 * comparisons(Math.ceil((2 * n) / 3)));
const same = (x) => x;

test.each([0, 1, 2, 3, 4, 5, 6, 7])("sorts every permutation of %i", (n) => {
  const sorted = integers("sorted", n);
  for (const v of permutations(sorted)) {
    assertSame(stoogeSort([...v]), sorted);
    assertSame(stoogeSortBy([...v], ascending), sorted);
    assertSame(
      stoogeSortByKey([...v], (x) => -x, { descending: true }),
      sorted,
    );
  }
});

test.each([1, 2, 3, 4, 10, 50])("compares as often as the recurrence says at %i", (n) => {
  for (const run of [
    (v, compare) => stoogeSortBy(v, compare),
    (v, compare) => stoogeSortByKey(v, same, { compare }),
    (v, compare) => [...stoogeSteps(v, compare)],
  ]) {
    const compare = counted(ascending);
    run(integers("random", n), compare);
    expect(compare.calls).toBe(comparisons(n));
  }
});

test("sorts any sortable values in any order", () => {
  check(
    fc.property(fc.array(sortable, { maxLength: 20 }), order, (v, options) => {
      assertArranged(
        stoogeSort([...v], options),
        stableSorted(v, options),
        0,
        v.length,
        comparatorFor(options),
      );
    }),
  );
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))("sorts a %s", (_name, Kind) => {
  const v = extremes(Kind, 30);
  const sorted = stableSorted(v);
  expect(stoogeSort(v)).toBe(v);
  assertArranged(v, sorted, 0, 30, naturalOrder);
});

test("the steps are lazy, and their swaps replay the very sort that the other forms do", () => {
  const input = integers("few distinct", 25).map((x) => ({ x }));
  const [v, replay] = [[...input], [...input]];
  const steps = stoogeSteps(v, (a, b) => a.x - b.x);
  expect(steps.next().value).toEqual({ type: "compare", i: 0, j: 24 });
  assertSame(v, input);
  for (const { type, i, j } of steps) {
    if (type === "swap") [replay[i], replay[j]] = [replay[j], replay[i]];
    assertSame(v, replay);
  }
  assertSame(
    replay.map((row) => row.x),
    stableSorted(input.map((row) => row.x)),
  );
  assertSame(
    stoogeSortBy([...input], (a, b) => a.x - b.x),
    replay,
  );
  assertSame(
    stoogeSortByKey([...input], (row) => row.x),
    replay,
  );
  expect([...stoogeSteps(["b", "a"])].length).toBe(2);
});

test("refuses a long array, and points to sortUnstable", () => {
  for (const sort of [
    (v, options) => stoogeSort(v, options),
    (v, options) => stoogeSortBy(v, ascending, options),
    (v, options) => stoogeSortByKey(v, same, options),
  ]) {
    expect(() => sort(new Uint8Array(2049))).toThrow(/2049.*sortUnstable.*2048/);
    expect(() => sort([3, 2, 1], { maxLength: 2 })).toThrow(RangeError);
    expect(() => sort([], { maxLength: NaN })).toThrow(RangeError);
    expect(() => sort([], { maxLength: "9" })).toThrow(TypeError);
    expect(sort([3, 2, 1], { maxLength: 3 })).toEqual([1, 2, 3]);
    expect(sort([2, 1], { maxLength: Infinity })).toEqual([1, 2]);
    expect(() => sort(Object.freeze([2, 1]))).toThrow(/frozen/);
    expect(sort(Object.freeze([1, 2]))).toEqual([1, 2]);
  }
});

test("loses nothing to a bad callback, and changes nothing for a bad key", () => {
  const input = integers("random", 8);
  for (let call = 0; call < comparisons(8); call++) {
    const v = [...input];
    expect(() => stoogeSortBy(v, throwingAt(call, new Error("stop"), ascending))).toThrow("stop");
    assertPermutation(v, input);
  }
  for (const f of Object.values(inconsistentComparators()))
    assertPermutation(stoogeSortBy([...input], f), input);
  const v = [3, {}, 1];
  expect(() => stoogeSort(v)).toThrow(TypeError);
  expect(() =>
    stoogeSortByKey(
      v,
      throwingAt(2, new Error("stop"), () => 1),
    ),
  ).toThrow("stop");
  expect(v).toEqual([3, {}, 1]);
  expect(() => stoogeSortBy([2, 1], (a, b) => a > b)).toThrow(/a - b/);
  expect(() => stoogeSteps("ba")).toThrow(/^v must/);
});

test("the methods appear only on import, and are not enumerable", () => {
  // In a process of its own, since they would stay for the other tests of this one.
  const program = `
    await import("@x/stooge");
    const isThereBefore = "stoogeSort" in [];
    await import("@x/stooge/methods");
    const sorted = [
      [2, 3, 1].stoogeSort({ descending: true }),
      [2, 3, 1].stoogeSortBy((a, b) => a - b),
      [2, 3, 1].stoogeSortByKey((x) => x % 3),
    ];
    console.log(JSON.stringify([isThereBefore, sorted.join(" "), Object.keys(Array.prototype)]));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: new URL("..", import.meta.url),
    encoding: "utf8",
  });
  expect(JSON.parse(output)).toEqual([false, "3,2,1 1,2,3 3,1,2", []]);
});
