import assert from "node:assert";
import { createRequire } from "node:module";
import { configureStore } from "@reduxjs/toolkit";
import { Chunk } from "@x/chunk";
import { scope } from "@x/config/workspace";
import { assertSame, integers } from "@x/testkit";
import { expect as chai } from "chai";
import { describe, expect, test } from "vitest";
import { reactive, readonly, ref } from "vue";
import Vue2 from "vue2";

const { Chunk: OtherChunk } = createRequire(import.meta.url)(`${scope}/chunk`);
const range = (n) => integers("sorted", n);
const double = (x) => 2 * x;

function deepFreeze(value) {
  if (typeof value !== "object" || !value || Object.isFrozen(value)) return value;
  for (const key of Reflect.ownKeys(Object.freeze(value))) deepFreeze(value[key]);
  return value;
}

function deepProxy(value) {
  if (typeof value !== "object" || !value) return value;
  return new Proxy(value, {
    get: (target, key, self) => deepProxy(Reflect.get(target, key, self)),
    set: () => false,
  });
}

const builds = {
  appended: [(C) => C.empty().append(0), [0]],
  "grown at both ends": [
    (C) =>
      range(3000)
        .reduce((c, x) => c.append(x), C.of())
        .prepend(-1),
    [-1, ...range(3000)],
  ],
  lazy: [(C) => C.of(1, 2).transform(double), [2, 4]],
  joined: [(C) => C.from(range(99)).concat(C.from(range(99))), [...range(99), ...range(99)]],
  typed: [(C) => C.wrap(new Uint8Array([1, 2])).concat(C.constant(7, 40)), [1, 2, ...Array(40).fill(7)]],
};

describe.each(Object.entries(builds))("a chunk that is %s", (_name, [build, values]) => {
  test.each([
    ["Vue's readonly", (c) => readonly(ref(c)).value],
    ["Vue's reactive", (c) => reactive({ c }).c],
    ["Vue 2", (c) => new Vue2({ data: { c } }).c],
    ["a deep freeze", deepFreeze],
    ["a read-only proxy", deepProxy],
  ])("works under %s", (_guard, guard) => {
    for (const C of [Chunk, OtherChunk]) {
      const fresh = () => guard(build(C));
      const chunk = fresh();
      assertSame(chunk.append(5).append(6).toArray(), [...values, 5, 6]);
      assertSame(chunk.append(8).prepend(9).toArray(), [9, ...values, 8]);
      assertSame([...fresh()], values);
      assertSame(fresh().drop(1).toArray(), values.slice(1));
      assertSame(Chunk.of(0).concat(fresh()).concat(chunk).toArray(), [0, ...values, ...values]);
      assertSame(fresh().transform(double).toArray(), values.map(double));
      assertSame(
        values.map((_, i) => chunk.get(i)),
        values,
      );
    }
  });

  test("passes Redux's check for mutation", () => {
    const chunk = build(Chunk);
    const store = configureStore({
      reducer: (state = { chunk }) => state,
      middleware: (all) =>
        all({ serializableCheck: false, immutableCheck: { isImmutable: (x) => Object(x) !== x } }),
    });
    assertSame(chunk.append(1).prepend(1).slice(1, -1).toArray(), values);
    expect(() => store.dispatch({ type: "anything" })).not.toThrow();
  });

  test("is deeply equal to its twin, and to no other", () => {
    const [a, b] = [1, 2].map((x) => build(Chunk).append(x));
    assert.deepStrictEqual(build(Chunk), build(Chunk));
    assert.notDeepStrictEqual(a, b);
    assert.notDeepEqual(a, b);
    expect(build(Chunk)).toStrictEqual(build(Chunk));
    expect(a).not.toEqual(b);
    chai(build(Chunk)).to.deep.equal(build(Chunk));
    chai(a).not.to.deep.equal(b);
  });
});

test("chai can show a chunk", () => {
  const chunk = Chunk.of(1, "a");
  chai([chunk]).to.include(chunk);
  expect(() => chai(chunk).to.equal(0)).toThrow('Chunk(2) [ 1, "a" ]');
});

test("runs of one value have different hash codes", () => {
  const runs = range(20).flatMap((value) => range(20).map((n) => Chunk.constant(value - 5, n + 1)));
  expect(new Set([Chunk.of(), ...runs].map((chunk) => chunk.hashCode())).size).toBe(401);
});

test("a huge constant becomes bytes, but no plain array", () => {
  const bytes = Chunk.constant(7, 2e8).append(8).toBytes();
  expect([bytes.length, bytes[0], bytes[2e8 - 1], bytes[2e8]]).toEqual([2e8 + 1, 7, 7, 8]);
  const huge = Chunk.constant(0, 2 ** 27 + 1);
  for (const convert of ["toArray", "compact", "join", "zipWithIndex"])
    expect(() => huge[convert]()).toThrow(RangeError);
  expect(() => Chunk.from(new Array(2 ** 32 - 1))).toThrow(RangeError);
});
