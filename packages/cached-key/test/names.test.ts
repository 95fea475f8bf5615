import { argsort, sortByCachedKeyAsync, toSortedByCachedKey, trySortByCachedKey } from "@x/cached-key";
import { assertSame, comparatorOf, films } from "@x/testkit";
import { expect, test } from "vitest";

test.each([20, 3000])("a sort state of plain JSON sorts %i films", async (n) => {
  const rows = films().slice(0, n);
  const state = JSON.parse('["MPAA Rating", { "key": "Title", "descending": true }]');
  const expected = rows.toSorted(
    comparatorOf([{ key: (film) => film["MPAA Rating"] }, { key: (film) => film.Title, descending: true }]),
  );
  assertSame(toSortedByCachedKey(rows, state), expected);
  assertSame(trySortByCachedKey([...rows], state).value, expected);
  assertSame(await sortByCachedKeyAsync([...rows], state), expected);
});

test("a missing item has a missing key", () => {
  expect(Array.from(argsort([null, { a: 2 }, undefined, {}, { a: 1 }], "a"))).toEqual([4, 1, 0, 2, 3]);
});

test("a name is never a path", () => {
  expect(Array.from(argsort([{ "a.b": 2, a: {} }, { "a.b": 1 }], "a.b"))).toEqual([1, 0]);
  expect(Array.from(argsort([{}, { "a.b": 1 }], "a.b"))).toEqual([1, 0]);
  for (const keys of ["a.b", ["a.b"], [{ key: "a.b" }]]) {
    expect(() => argsort([null, { a: { b: 2 } }], keys)).toThrow(/for a path use atPath.*"a.b"/);
  }
});

test("a direction in a list is an error, unless the first item has that property", () => {
  for (const word of ["asc", "desc"]) {
    expect(() => argsort([{ a: 1 }, { a: 2 }], ["a", word])).toThrow(/{ key, descending }/);
    expect(() => trySortByCachedKey([{ a: 1 }, { a: 2 }], ["a", word])).toThrow(TypeError);
  }
  expect(Array.from(argsort([{ desc: "b" }, { desc: "a" }], ["desc"]))).toEqual([1, 0]);
  expect(Array.from(argsort([{}, { desc: "a" }], [{ key: "desc" }]))).toEqual([1, 0]);
});

test.each([20, 10_000])("a name reads each of %i getters once, in order", (n) => {
  const reads = [];
  const rows = Array.from({ length: n }, (_, i) => ({
    get down() {
      return -reads.push(i);
    },
  }));
  expect(toSortedByCachedKey(rows, "down")[0]).toBe(rows[n - 1]);
  expect(reads).toEqual(rows.map((_row, i) => i));
});
