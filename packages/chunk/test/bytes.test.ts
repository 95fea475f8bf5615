import { Chunk } from "@x/chunk";
import { assertSame, check, integers } from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const bits = fc.array(fc.nat(1), { maxLength: 40, size: "max" });
const makers = [
  (values) => Chunk.wrap(Uint8Array.of(9, ...values, 1), 1, values.length + 1),
  (values) => Chunk.from(values),
  (values) => values.reduce((chunk, x) => chunk.append(x), Chunk.empty()).prepend(1),
  (values) => Chunk.constant(values[0] ?? 0, values.length),
  (values) => Chunk.from(values).transform((x) => 1 - x),
];
const chunks = fc
  .array(fc.tuple(fc.constantFrom(...makers), bits), { maxLength: 6 })
  .map((parts) => parts.reduce((all, [make, values]) => all.concat(make(values)), Chunk.empty()));

test("indexOfSlice agrees with a Buffer's indexOf, across pieces", () => {
  check(
    fc.property(
      chunks,
      fc.array(fc.nat(1), { maxLength: 6 }),
      fc.integer({ min: -60, max: 120 }),
      (chunk, items, from) => {
        expect(chunk.indexOfSlice(items, from)).toBe(
          Buffer.from(chunk.toArray()).indexOf(Buffer.from(items), from),
        );
      },
    ),
    1000,
  );
});

test("indexOfSlice compares as equals does, in linear time", () => {
  expect(Chunk.wrap(Float64Array.of(1, NaN, -0)).indexOfSlice([NaN, 0])).toBe(1);
  expect(Chunk.of(1, Chunk.of(2)).indexOfSlice(Chunk.of(Chunk.of(2)))).toBe(1);
  expect(
    Chunk.constant(0, 2 ** 50)
      .append(1)
      .indexOfSlice([0, 0, 1]),
  ).toBe(2 ** 50 - 2);
  let reads = 0;
  const zeros = new Proxy(Array(5000).fill(0), { get: (target, key) => ++reads && target[key] });
  expect(Chunk.wrap(zeros).indexOfSlice([...Array(500).fill(0), 1])).toBe(-1);
  expect(reads).toBeLessThan(5020);
  expect(() => Chunk.of(1).indexOfSlice(1)).toThrow(/^items must/);
});

test("pieces are not empty, add up to the chunk, and cannot change it", () => {
  check(
    fc.property(chunks, (chunk) => {
      const expected = chunk.toArray();
      const pieces = [...chunk.pieces()];
      expect(pieces.every((piece) => piece.length > 0)).toBe(true);
      assertSame(
        pieces.flatMap((piece) => [...piece]),
        expected,
      );
      for (const piece of pieces) if (Array.isArray(piece)) piece.fill(7);
      assertSame(chunk.toArray(), expected);
    }),
  );
});

test("typed pieces are views, and a huge constant comes in parts", async () => {
  const packets = [Buffer.from("hello "), Buffer.from("world")];
  const pieces = [...Chunk.wrap(packets[0]).concat(Chunk.wrap(packets[1])).slice(1, -1).pieces()];
  expect([pieces[0].buffer === packets[0].buffer, pieces[0].byteOffset]).toEqual([
    true,
    packets[0].byteOffset + 1,
  ]);
  expect(await new Blob(pieces).text()).toBe("ello worl");
  expect(
    Chunk.constant(1, 2 ** 50)
      .pieces()
      .next().value,
  ).toHaveLength(65_536);
});

test.each([31, 33, 34, 65, 66, 700])(
  "every version of %i concats at both ends reads back, the newest first",
  (n) => {
    const versions = [[Chunk.empty(), []]];
    for (const x of integers("random", n)) {
      const [chunk, values] = versions.at(-1);
      const piece = Chunk.wrap(Int32Array.of(x));
      if (x % 50 === 0) versions.push([chunk.transform((y) => y), values]);
      else
        versions.push(x % 3 ? [chunk.concat(piece), [...values, x]] : [piece.concat(chunk), [x, ...values]]);
    }
    for (const [chunk, values] of versions.reverse()) assertSame(chunk.toArray(), values);
  },
);

test("text is refused where only numbers could match it", () => {
  const bytes = Chunk.wrap(Buffer.from("GET a,b"));
  for (const chunk of [
    bytes,
    bytes.append(10).prepend(32),
    bytes.drop(2).concat(Chunk.wrap(new Float32Array(2))),
  ]) {
    expect(() => chunk.indexOfSlice(",")).toThrow(/TextEncoder.*","/);
    expect(() => chunk.indexOfSlice(",", chunk.size)).toThrow(TypeError);
    expect(() => chunk.startsWith("GET")).toThrow(/TextEncoder/);
    expect([chunk.indexOfSlice(""), chunk.startsWith("")]).toEqual([0, true]);
  }
  expect(bytes.concat(Chunk.from("x,y")).indexOfSlice(",")).toBe(8);
  expect([
    Chunk.from("GET").startsWith("GE"),
    Chunk.of(1).indexOfSlice("a"),
    Chunk.empty().startsWith("a"),
  ]).toEqual([true, -1, false]);
});

test("a search's start must be a number", () => {
  expect(() => Chunk.of(1).indexOfSlice([1], 0n)).toThrow(/^from must be a number/);
});
