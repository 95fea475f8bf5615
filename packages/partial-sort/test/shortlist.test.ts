import { shortlist } from "@x/partial-sort";
import {
  assertSame,
  check,
  integers,
  order,
  patterns,
  sortables,
  stableSorted,
  throwingAt,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

test("it holds the first k of the stable sort at any time", () => {
  check(
    fc.property(
      fc.array(sortables, { maxLength: 4 }),
      fc.constantFrom(0, 1, 5, 70, Infinity),
      order,
      (batches, k, options) => {
        const list = shortlist(k, undefined, options);
        batches.forEach((batch, i) => {
          if (i % 2) expect(list.addAll(batch)).toBe(list);
          else for (const item of batch) list.add(item);
          list.toArray().fill("spoilt");
          assertSame(list.toArray(), stableSorted(batches.slice(0, i + 1).flat(), options).slice(0, k));
        });
      },
    ),
    100,
  );
});

test.each(patterns)("it joins the results of shards of %s rows, by levels", (pattern) => {
  const rows = integers(pattern, 3000).map((x) => ({ group: x % 3, name: `${x % 50}` }));
  const compare = (a, b) => a - b;
  const make = () =>
    shortlist(20, [
      { key: (row) => row.group, compare },
      { key: (row) => row.name, descending: true },
    ]);
  const all = make();
  for (let from = 0; from < 3000; from += 700)
    all.addAll(
      make()
        .addAll(rows.slice(from, from + 700))
        .toArray(),
    );
  const byName = stableSorted(rows, { descending: true }, (row) => row.name);
  assertSame(all.toArray(), stableSorted(byName, {}, (row) => row.group).slice(0, 20));
});

test("a key that throws, or that has no order, leaves it as it was", () => {
  const list = shortlist(
    2,
    throwingAt(500, new Error("no key"), (x) => x),
  ).addAll([7, 5]);
  expect(() => list.addAll(integers("reversed", 900).map((x) => -1000 + x))).toThrow("no key");
  expect(() => list.add({})).toThrow(TypeError);
  expect(() => list.addAll([1, [{}]])).toThrow(TypeError);
  expect(list.add(6).toArray()).toEqual([5, 6]);
});

test("bad arguments are refused", () => {
  expect(() => shortlist(-1)).toThrow(RangeError);
  expect(() => shortlist(1, -5)).toThrow(/^key must/);
  expect(() => shortlist(1).addAll(5)).toThrow(/^items must/);
});
