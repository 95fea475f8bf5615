import {
  comparing,
  selectNth,
  selectNthByKey,
  sortUnstable,
  sortUnstableBy,
  sortUnstableByKey,
} from "@x/core-kernels";
import { expectTypeOf, test } from "vitest";

const rows = [{ age: 1, version: { major: 1 } as { major: number } | null }];

test("an array comes back as its own type", () => {
  expectTypeOf(sortUnstable(new Float32Array(1))).toEqualTypeOf<Float32Array<ArrayBuffer>>();
  expectTypeOf(sortUnstableBy(new BigInt64Array(1), (a, b) => a - b)).toEqualTypeOf<
    BigInt64Array<ArrayBuffer>
  >();
  expectTypeOf(sortUnstableByKey(rows, (row) => [row.age, "a"])).toEqualTypeOf<typeof rows>();
  expectTypeOf(selectNth(new BigInt64Array(1), 0)).toEqualTypeOf<bigint>();
  expectTypeOf(selectNthByKey(rows, 0, (row) => row.age)).toEqualTypeOf<(typeof rows)[number]>();
});

test("what natural order does not cover needs a comparator", () => {
  // @ts-expect-error objects have no natural order
  sortUnstable(rows);
  // @ts-expect-error nor as keys
  sortUnstableByKey(rows, [(row) => row.version]);
  // @ts-expect-error nor promises
  sortUnstableByKey(rows, [async (row) => row.age]);
  sortUnstableByKey(rows, (row) => row.version, { compare: (a, b) => a.major - b.major });
});

test("misuse does not compile", () => {
  // @ts-expect-error a boolean is no comparison
  sortUnstableBy([1], (a, b) => a > b);
  // @ts-expect-error a comparator is no order
  sortUnstable([1], (a: number, b: number) => a - b);
  // @ts-expect-error a read-only array cannot be sorted in place
  sortUnstable([1] as readonly number[]);
});

test("comparing takes its items' type from where it is used", () => {
  expectTypeOf(rows.sort(comparing("age"))).toEqualTypeOf<typeof rows>();
  rows.sort(comparing(["age", { key: "version", compare: (a, b) => a.major - b.major }]));
  rows.sort(comparing((row) => row.age, { descending: true }));
  expectTypeOf(comparing<{ id: number }>("id")).parameter(0).toEqualTypeOf<{ id: number }>();
  // @ts-expect-error misspelt
  rows.sort(comparing("agee"));
});
