import {
  argsort,
  argsortColumns,
  type Level,
  sortBy,
  sortByCachedKey,
  sortByCachedKeyAsync,
  take,
  trySortBy,
  trySortByCachedKey,
} from "@x/cached-key";
import { expectTypeOf, test } from "vitest";

type Row = { age: number; name: string; version: { major: number } | null };
const rows: Row[] = [];
const collator = new Intl.Collator();

test("each level has its own key type", () => {
  const sorted = sortByCachedKey(rows, [
    (row) => row.age,
    { key: (row) => row.name, compare: collator.compare, descending: true },
    { key: (row) => row.version, compare: (a, b) => a.major - b.major },
  ]);
  expectTypeOf(sorted).toEqualTypeOf<Row[]>();
  const built: Level<Row>[] = [{ key: (row) => row.name, compare: collator.compare }];
  expectTypeOf(sortByCachedKey(rows, built)).toEqualTypeOf<Row[]>();
  expectTypeOf(
    sortByCachedKeyAsync(rows, async (row) => row.version, {
      compare: (a, b) => a.major - b.major,
      concurrency: 2,
    }),
  ).toEqualTypeOf<Promise<Row[]>>();
  expectTypeOf(sortByCachedKeyAsync(rows, [async (row) => row.age, (row) => row.name])).toEqualTypeOf<
    Promise<Row[]>
  >();
  expectTypeOf(argsort(new Float64Array(1), undefined, { descending: true })).toEqualTypeOf<Uint32Array>();
});

test("a result narrows on ok", () => {
  const result = trySortByCachedKey(new Int8Array(1), (x) => -x);
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Int8Array<ArrayBuffer>>();
  else expectTypeOf(result.index).toEqualTypeOf<number>();
  // @ts-expect-error there is no value before the check
  trySortBy(rows, (a, b) => a.age - b.age).value;
});

test("keys outside natural order do not compile", () => {
  // @ts-expect-error an object
  sortByCachedKey(rows, [{ key: (row) => row.version }]);
  // @ts-expect-error a promise
  sortByCachedKey(rows, [async (row) => row.age]);
});

test("columns keep their types", () => {
  const positions = argsortColumns([
    new Int16Array(1),
    { values: [{ n: 1 }], compare: (a, b) => a.n - b.n },
    ["a", null],
  ]);
  expectTypeOf(take(new Float32Array(1), positions)).toEqualTypeOf<Float32Array<ArrayBuffer>>();
  expectTypeOf(take(["a"] as readonly string[], [0])).toEqualTypeOf<string[]>();
  expectTypeOf(take([1], positions, new Int8Array(1))).toEqualTypeOf<Int8Array<ArrayBuffer>>();
  argsortColumns([[1], [2]].map((values) => ({ values, descending: true })));
  // @ts-expect-error objects need a compare
  argsortColumns([[{ n: 1 }]]);
  // @ts-expect-error a name is no comparator
  sortBy([{ n: 1 }], "n");
});
