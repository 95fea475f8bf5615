import { createRequire } from "node:module";
import { inspect } from "node:util";
import { Chunk } from "@x/chunk";
import { counted, integers, randomBits, throwingAt, typedKinds } from "@x/testkit";
import { expect, test } from "vitest";

const values = [10, 20, 30, 40];
const chunk = Chunk.wrap(new Int8Array([20, 30]))
  .prepend(10)
  .append(40);

test("versions that share a buffer never see each other's elements", () => {
  const parent = Chunk.empty().append(1).prepend(0);
  const children = [
    parent.append("a"),
    parent.append("b"),
    parent.concat(Chunk.of("c", "d")),
    parent.prepend("e"),
    parent.prepend("f"),
    parent.concat(parent),
  ];
  expect([parent, ...children].map((c) => c.join(""))).toEqual([
    "01",
    "01a",
    "01b",
    "01cd",
    "e01",
    "f01",
    "0101",
  ]);
});

test("from copies, wrap does not, and toArray is always fresh", () => {
  const source = [1, 2, 3];
  const bytes = Buffer.from(source);
  const copies = [
    Chunk.from(source),
    Chunk.from(bytes),
    Chunk.from(new Set(source)),
    Chunk.of(1).append(2).append(3),
    Chunk.empty().append(1).append(2).append(3),
  ];
  source.fill(0);
  bytes.fill(0);
  for (const copy of copies) {
    copy.toArray().fill(9);
    expect(copy.toArray()).toEqual([1, 2, 3]);
  }
  expect(Chunk.wrap(source, 1).toArraySlice()).toEqual({ array: source, offset: 1, length: 2 });
  expect(Chunk.wrap(source).toArraySlice().array).toBe(source);
  expect(Chunk.wrap(new Array(2)).toArray()).toStrictEqual([undefined, undefined]);
  expect(Chunk.of([1], [2]).append([3]).toArray()).toEqual([[1], [2], [3]]);
});

test("concat with an empty chunk returns the other one, without reading it", () => {
  const lazy = chunk.transform(() => expect.unreachable());
  expect(lazy.concat(Chunk.empty())).toBe(lazy);
  expect(chunk.take(0).concat(lazy)).toBe(lazy);
});

test("a transform runs at the first read, once per element for all versions", () => {
  const f = counted((x) => x + 1);
  const lazy = chunk.transform(f);
  const versions = [lazy.append(0), lazy.prepend(0), lazy.concat(lazy), lazy.transform((x) => x)];
  expect(f.calls).toBe(0);
  expect(versions.map((c) => c.size)).toEqual([5, 5, 8, 4]);
  expect([lazy.materialize().toArray(), f.calls]).toEqual([[11, 21, 31, 41], 4]);
});

test("after a transform throws, the next read tries again", () => {
  const before = counted((x) => x);
  const lazy = chunk
    .transform(before)
    .transform(throwingAt(2, new Error("once"), (x) => -x))
    .append(0);
  expect(() => lazy.first()).toThrow("once");
  expect([lazy.toArray(), before.calls]).toEqual([[-10, -20, -30, -40, 0], 4]);
});

test("a transform that needs its own result is an error, not a hang", () => {
  const returned = chunk.transformFlatten(() => returned);
  const read = chunk.transform(() => read.size);
  for (const lazy of [returned, read]) expect(() => lazy.size).toThrow(/its own result/);
});

test("at and slice are an array's, and counts are truncated and clamped", () => {
  const positions = [undefined, NaN, -Infinity, -5, -1.5, -0, 0, 1, 2.9, 4, 9, Infinity];
  for (const a of positions) {
    expect(chunk.at(a)).toBe(values.at(a));
    for (const b of positions) expect(chunk.slice(a, b).toArray()).toEqual(values.slice(a, b));
  }
  for (const [n, count] of [
    [NaN, 0],
    [-1, 0],
    [1.9, 1],
    [Infinity, 4],
  ]) {
    const cuts = [...chunk.splitAt(n), chunk.takeRight(n), chunk.dropRight(n)];
    expect(cuts.map((c) => c.toArray())).toEqual([
      values.slice(0, count),
      values.slice(count),
      values.slice(4 - count),
      values.slice(0, 4 - count),
    ]);
  }
  expect([Chunk.empty().first(), Chunk.empty().last(), Chunk.empty().isEmpty, chunk.isEmpty]).toEqual([
    undefined,
    undefined,
    true,
    false,
  ]);
});

test.each(["forEach", "find", "findIndex", "every", "some", "map", "filter"])(
  "%s calls back as an array's does",
  (name) => {
    for (const answer of [(x) => x > 15, (x) => x < 25, () => false]) {
      const run = (sequence) => {
        const calls = [];
        const result = sequence[name]((x, i) => calls.push([x, i]) && answer(x));
        return [calls, Chunk.isChunk(result) ? result.toArray() : result];
      };
      expect(run(chunk)).toEqual(run(values));
    }
  },
);

test("derives", () => {
  const sum = (a, b) => a + b;
  const plain = (result) => JSON.parse(JSON.stringify(result));
  expect(chunk.reduce((total, x, i) => total + x * i, 1)).toBe(201);
  expect(plain(chunk.filterMap((x, i) => [undefined, null, 0, x][i]))).toEqual([null, 0, 40]);
  expect(plain(chunk.flatMap((x, i) => Chunk.constant(x, i % 3)))).toEqual([20, 30, 30]);
  expect(plain(chunk.mapAccumulate(0, (total, x) => [total + x, `${total}`]))).toEqual([
    100,
    ["0", "10", "30", "60"],
  ]);
  expect(plain([chunk.scanLeft(1, sum), Chunk.empty().scanLeft(1, sum)])).toEqual([
    [1, 11, 31, 61, 101],
    [1],
  ]);
  expect(plain(chunk.scanLeftCarry(1, sum))).toEqual([[1, 11, 31, 61], 101]);
  expect(
    plain([chunk.zip(Chunk.of("a")), Chunk.of(1, 2).zipWith(chunk, sum), chunk.take(2).zipWithIndex()]),
  ).toEqual([
    [[10, "a"]],
    [11, 22],
    [
      [10, 0],
      [20, 1],
    ],
  ]);
});

test("equals compares as a Set does, and nested chunks by content", () => {
  const object = {};
  const a = Chunk.of(NaN, 0, object, 1.5, "x", 2n, Symbol.iterator, Chunk.of(1, 2));
  const b = Chunk.of(NaN, -0, object, 1.5, "x", 2n, Symbol.iterator).append(Chunk.of(2).prepend(1));
  expect([a.equals(b), a.hashCode()]).toEqual([true, b.hashCode()]);
  expect([
    Chunk.of({}).equals(Chunk.of({})),
    Chunk.of(1).equals(Chunk.of(1n)),
    chunk.equals(chunk.take(3)),
  ]).toEqual([false, false, false]);
  expect([
    chunk.equals(chunk.map(String), (x, text) => `${x}` === text),
    chunk.equals(chunk, () => false),
  ]).toEqual([true, false]);
  expect([[], [10, 20], [20], [...values, undefined]].map((items) => chunk.startsWith(items))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  const hashes = integers("sorted", 2500).map((i) => Chunk.of(i % 50, Math.floor(i / 50)).hashCode());
  expect(new Set(hashes).size).toBe(2500);
});

test.each(typedKinds.map((Kind) => [Kind.name, Kind]))("a %s stays unboxed", (_name, Kind) => {
  const v = randomBits(Kind, 8);
  const joined = Chunk.from(v).take(3).concat(Chunk.wrap(v, 3));
  for (const c of [
    joined,
    joined.compact(),
    joined.toIndexed(),
    Chunk.concat(joined.splitAt(5)),
    Chunk.from(joined),
  ]) {
    expect(c.toArraySlice().array).toEqual(v);
  }
  expect(joined.copyTo(new Kind(10), 2).subarray(2)).toEqual(v);
});

test("converts", () => {
  const mixed = Chunk.wrap(new Uint8Array([1])).concat(Chunk.wrap(new Float32Array([0.5])));
  expect(mixed.compact().toArray()).toEqual([1, 0.5]);
  expect(chunk.concat(Chunk.wrap(Buffer.from("A"))).toBytes()).toEqual(new Uint8Array([...values, 65]));
  expect([chunk.pushTo([0]), chunk.copyTo([0, 0], 1)]).toEqual([
    [0, ...values],
    [0, ...values],
  ]);
  expect([chunk.join(), Chunk.of(null, 1).join("-"), `${chunk}`]).toEqual([
    "10,20,30,40",
    "-1",
    "Chunk(10, 20, 30, 40)",
  ]);
  expect(inspect(Chunk.of("a", Chunk.of(1)))).toBe("Chunk(2) [ 'a', Chunk(1) [ 1 ] ]");
  expect(inspect(Chunk.constant(0, 2 ** 40), { maxArrayLength: 2 })).toBe(
    "Chunk(1099511627776) [ 0, 0 ] and 1099511627774 more",
  );
  const indexed = chunk.concat(chunk).toIndexed();
  expect(indexed.toIndexed()).toBe(indexed);
});

test("a frozen chunk still reads", () => {
  const frozen = Object.freeze(
    chunk
      .concat(chunk)
      .transform((x) => x)
      .concat(chunk),
  );
  for (let i = 0; i < 200; i++) expect(frozen.get(i % 12)).toBe(values[i % 4]);
});

test("chunks of the CommonJS build mix with these", () => {
  const Other = createRequire(import.meta.url)("@x/chunk").Chunk;
  expect(Other).not.toBe(Chunk);
  const other = Other.of(1)
    .transform((x) => x * 10)
    .append(20);
  expect([Chunk.isChunk(other), Other.isChunk(chunk), Chunk.isChunk([]), Chunk.isChunk(null)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([other.concat(chunk.drop(2)).equals(chunk), chunk.take(2).hashCode()]).toEqual([
    true,
    other.hashCode(),
  ]);
  expect(
    Chunk.of(0)
      .flatMap(() => other)
      .concat(Other.empty())
      .toArray(),
  ).toEqual([10, 20]);
});

test.each([
  [() => chunk.get(4), RangeError, /^index .*0 to 3, got 4/],
  [() => chunk.get(-1), RangeError, /^index/],
  [() => chunk.get(0.5), RangeError, /^index/],
  [() => Chunk.empty().get(0), RangeError, /empty/],
  [() => chunk.get("0"), TypeError, /^index .*"0"/],
  [() => chunk.take("1"), TypeError, /^n must/],
  [() => Chunk.wrap([1], 0, 2), RangeError, /^end/],
  [() => Chunk.wrap("ab"), TypeError, /^v must/],
  [() => Chunk.from(1), TypeError, /^items/],
  [() => Chunk.constant(0, -1), RangeError, /^size/],
  [() => Chunk.concat([[1]]), TypeError, /Chunk.*Array/],
  [() => chunk.concat([1]), TypeError, /^chunk must be a Chunk/],
  [() => chunk.transform(), TypeError, /^f must/],
  [() => chunk.flatMap((x) => [x]), TypeError, /^f's result must be a Chunk/],
  [() => chunk.mapAccumulate(0, () => 1), TypeError, /^f's result/],
  [() => chunk.copyTo(new Uint8Array(4), 1), RangeError, /at least 5/],
  [() => chunk.pushTo(new Uint8Array(4)), TypeError, /^array/],
  [() => Chunk.of(1, 256).toBytes(), RangeError, /^element 1 .*256/],
  [() => Chunk.of("1").toBytes(), RangeError, /"1"/],
  [() => Chunk.wrap(new Int8Array([-1])).toBytes(), RangeError, /-1/],
])("%s fails", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
