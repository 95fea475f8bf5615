// From 2 ** 20 elements on, an array that starts in order is sorted without a snapshot.
import { sortByCachedKey, trySortByCachedKey } from "@x/cached-key";
import { arrayOf, assertSame, integers } from "@x/testkit";
import { expect, test } from "vitest";

const HUGE = 2 ** 20;
const rows = arrayOf(HUGE + 700, (id) => ({ id }));
const ids = (v) => Int32Array.from(v, (row) => row.id);

/** The ids in stable order of their integer keys, by the native sort. */
function expectedIds(keys, sign = 1) {
  return Int32Array.from([...keys.keys()].sort((a, b) => sign * (keys[a] - keys[b])));
}

const shapes = {
  sorted: (n) => integers("sorted", n),
  reversed: (n) => integers("reversed", n),
  "all equal": (n) => integers("all equal", n),
  "falling with ties": (n) => arrayOf(n, (i) => (n - i) >> (i < 100 ? 0 : 2)),
  "organ pipe, written backward": (n) => integers("organ pipe", n),
  "a valley, written forward": (n) => arrayOf(n, (i) => Math.abs(i - (n >> 1))),
  "the first row moved last": (n) => arrayOf(n, (i) => (i === 20 ? n : i)),
  "the last row moved first": (n) => arrayOf(n, (i) => (i === n - 1 ? 0 : i + 1)),
  "rotated by 39%, in place": (n) => arrayOf(n, (i) => (i + Math.floor(0.39 * n)) % n),
  "rotated by 41%, through a snapshot": (n) => arrayOf(n, (i) => (i + Math.floor(0.41 * n)) % n),
  "out of order at the 16th key": (n) => arrayOf(n, (i) => (i === 15 ? 0 : i)),
  "out of order at the 17th key": (n) => arrayOf(n, (i) => (i === 16 ? 0 : i)),
};

test.each(Object.entries(shapes))("sorts stably, calling the key once per element: %s", (_name, shape) => {
  for (const [n, descending] of [
    [HUGE, false],
    [HUGE + 700, true],
  ]) {
    const keys = shape(n);
    let inOrder = 0;
    const key = (row, i) => {
      inOrder += row.id === i && i === inOrder ? 1 : NaN;
      return keys[i];
    };
    assertSame(
      ids(sortByCachedKey(rows.slice(0, n), key, { descending })),
      expectedIds(keys, descending ? -1 : 1),
    );
    expect(inOrder).toBe(n);
  }
});

test.each([HUGE - 1, HUGE])("sorts %i string keys, and then numbers in the same scratch", (n) => {
  const keys = integers("organ pipe", n);
  const strings = keys.map((x) => `${1e9 + x}`);
  const expected = expectedIds(keys);
  for (const column of [strings, keys, strings])
    assertSame(ids(sortByCachedKey(rows.slice(0, n), (row) => column[row.id])), expected);
});

test.each([0, 15, 16, HUGE - 1])("a key of another class at %i goes to its place", (odd) => {
  const sorted = sortByCachedKey(rows.slice(0, HUGE), ({ id }) => (id === odd ? null : id), {
    missing: "first",
  });
  assertSame(ids(sorted), expectedIds(arrayOf(HUGE, (id) => (id === odd ? -1 : id))));
});

test("sorts numbers, and holes", () => {
  const numbers = integers("reversed", HUGE);
  assertSame(
    sortByCachedKey([...numbers], (x) => x),
    numbers.toReversed(),
  );
  const holey = rows.slice(0, HUGE);
  delete holey[5000];
  assertSame(
    sortByCachedKey(holey, (row) => row?.id),
    [...rows.slice(0, 5000), ...rows.slice(5001, HUGE), undefined],
  );
});

test.each([3, HUGE - 1])("a key that throws at %i leaves the array untouched", (index) => {
  const v = rows.slice(0, HUGE);
  const error = new Error("no key");
  const key = ({ id }) => {
    if (id === index) throw error;
    return -id;
  };
  expect(trySortByCachedKey(v, key)).toEqual({ ok: false, error, index });
  assertSame(v, rows.slice(0, HUGE));
});

test("a frozen array is refused only if it has to change", () => {
  const v = Object.freeze(rows.slice(0, HUGE));
  expect(sortByCachedKey(v, (row) => row.id) === v).toBe(true);
  for (const key of [(row) => -row.id, (row) => row.id % 1e6])
    expect(() => sortByCachedKey(v, key)).toThrow(/^v must .*frozen/);
});

const reverse = (v) => v.reverse();
const swap = (i, j) => (v) => {
  [v[i], v[j]] = [v[j], v[i]];
};

test.each([
  ["reverses unsorted input at once", 1, 0, reverse],
  ["reverses unsorted input late", 1, 9000, reverse],
  ["swaps its own element at once", 1, 0, swap(0, 777)],
  ["swaps two later elements at once", 1, 0, swap(555, 777)],
  ["swaps two elements of unsorted input late", 1, 9000, swap(555, 777)],
  ["swaps two elements of presorted input at once", 5000, 0, swap(555, 777)],
  ["reverses presorted input late", 5000, 9000, reverse],
])("the order is right after a key that %s", (_name, displaced, call, move) => {
  const v = rows.slice(0, HUGE);
  swap(displaced, displaced + 1)(v);
  let calls = 0;
  sortByCachedKey(v, (row) => {
    if (calls++ === call) move(v);
    return row.id;
  });
  assertSame(v, rows.slice(0, HUGE));
});
