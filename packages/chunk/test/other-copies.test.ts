import { createRequire } from "node:module";
import { join } from "node:path";
import { Chunk } from "@x/chunk";
import { bundle } from "@x/testkit/bundles";
import { describe, expect, test } from "vitest";

const bundled = bundle('export * from "./index.ts";', join(import.meta.dirname, "../src"));

const copies = {
  CommonJS: createRequire(import.meta.url)("@x/chunk").Chunk,
  "in another bundle": (
    await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(bundled)}`)
  ).Chunk,
};

/** The numbers 2 and 3, in every shape. */
const shapesOf = (Copy) => [
  Copy.of(2, 3),
  Copy.empty().append(3).prepend(2),
  Copy.wrap([1, 2, 3, 4], 1, 3),
  Copy.wrap(new Uint8Array([2])).concat(Copy.constant(3, 1)),
  Copy.of(1, 2).transform((x) => x + 1),
];

function expectTaken(Ours, other) {
  const one = Ours.of(1);
  for (const joined of [
    one.concat(other),
    Ours.concat([one, other]),
    Ours.of(0, 1).flatMap((i) => [one, other][i]),
    Ours.of(one, other).transformFlatten((part) => part),
    Ours.empty().concat(other).prepend(1),
    Ours.from(other).prepend(1),
  ]) {
    expect(joined.append(4).toArray()).toEqual([1, 2, 3, 4]);
  }
  expect(
    Ours.of(5, 6, 7)
      .zipWith(other, (a, b) => a * b)
      .toArray(),
  ).toEqual([10, 18]);
  expect([Ours.of(2, 3).equals(other), one.equals(other)]).toEqual([true, false]);
  expect(Ours.of(other).equals(Ours.of(Ours.of(2, 3)))).toBe(true);
  expect(Ours.of(2, 3, 4).startsWith(other)).toBe(true);
  expect(Ours.of(other).hashCode()).toBe(Ours.of(Ours.of(2, 3)).hashCode());
  expect(Ours.of(1, 2, 3).indexOfSlice(other)).toBe(1);
}

describe.each(Object.entries(copies))("a chunk of the copy %s", (_name, Other) => {
  test("is taken by every member, through its public members alone", () => {
    for (const other of shapesOf(Other)) {
      expectTaken(Chunk, other);
      const isPublic = (key) => key in Object.getPrototypeOf(other);
      const bound = (member) => (typeof member === "function" ? member.bind(other) : member);
      const get = (_target, key) => (isPublic(key) ? bound(other[key]) : expect.unreachable(String(key)));
      expectTaken(Chunk, new Proxy({}, { get, has: (_target, key) => isPublic(key) }));
    }
  });

  test("becomes one of this copy, and its bytes stay unboxed", () => {
    const bytes = Other.wrap(new Uint8Array([1, 2]));
    for (const ours of [Chunk.from(bytes), Chunk.empty().concat(bytes), Chunk.concat([bytes])]) {
      expect(ours).toBeInstanceOf(Chunk);
      expect([...ours.pieces()]).toEqual([new Uint8Array([1, 2])]);
    }
    const one = Chunk.of(1);
    expect(one.concat(Other.empty())).toBe(one);
  });
});
