// Each of these would overflow the stack, or take hours, if some operation followed the shape.
import { Chunk } from "@x/chunk";
import { assertSame, integers, randomSource } from "@x/testkit";
import { expect, test } from "vitest";

const N = 1_000_000;
const all = integers("sorted", N);
const typed = Int32Array.from(all);
const piece = (i) => Chunk.wrap(typed, i, i + 1);

function fold(times, first, step) {
  let chunk = first;
  for (let i = 0; i < times; i++) chunk = step(chunk, i);
  return chunk;
}

/** A look inside, because the height is what bounds each read and cut. */
const heightOf = (chunk) => {
  const [{ body }] = chunk.materialize().state;
  return (body.tree ?? body).height;
};

test.each([
  ["appends", () => fold(N, Chunk.empty(), (c, i) => c.append(i)), all],
  ["prepends", () => fold(N, Chunk.empty(), (c, i) => c.prepend(N - 1 - i)), all],
  ["concats on the right", () => fold(N, Chunk.empty(), (c, i) => c.concat(piece(i))), all],
  ["concats on the left", () => fold(N, Chunk.empty(), (c, i) => piece(N - 1 - i).concat(c)), all],
  ["cuts", () => fold(N - 2, Chunk.from(all), (c) => c.drop(1)), [N - 2, N - 1]],
  ["stacked transforms", () => fold(N, Chunk.of(0, 1), (c) => c.transform((x) => x + 1)), [N, N + 1]],
  [
    "transforms that return lazy chunks",
    () => fold(N, Chunk.of(7), (c) => Chunk.of(0).transformFlatten(() => c)),
    [7],
  ],
  [
    "appends to a lazy chunk",
    () =>
      fold(
        N - 1,
        Chunk.of(1).transform(() => 0),
        (c, i) => c.append(i + 1),
      ),
    all,
  ],
])("a million %s read back", (_name, build, expected) => {
  const chunk = build();
  assertSame(chunk.toArray(), expected);
  assertSame([...chunk], expected);
  assertSame([...chunk.reverseIterator()].reverse(), expected);
  assertSame(
    chunk
      .map((x) => x)
      .compact()
      .toArray(),
    expected,
  );
  const middle = expected.length >> 1;
  expect([chunk.size, chunk.get(middle), chunk.drop(middle).first()]).toEqual([
    expected.length,
    expected[middle],
    expected[middle],
  ]);
  expect(chunk.hashCode()).toBe(Chunk.wrap(expected).hashCode());
  expect(heightOf(chunk)).toBeLessThan(1.45 * Math.log2(N));
});

test("a transform may unfold itself a million times", () => {
  const from = (i) => Chunk.of(i).transformFlatten(() => (i < N ? from(i + 1).prepend(i) : Chunk.empty()));
  assertSame(from(0).toArray(), all);
});

test("a queue keeps its order", () => {
  let wrong = 0;
  fold(300_000, Chunk.from(all.slice(0, 50_000)), (queue, i) => {
    wrong += queue.first() !== i;
    return queue.append(50_000 + i).drop(1);
  });
  expect(wrong).toBe(0);
});

test("a read after every write, and cuts in the middle, keep the tree shallow", () => {
  const random = randomSource(1);
  let wrong = 0;
  const chunk = fold(100_000, piece(0), (c, i) => {
    const [left, right] = c.concat(piece(i + 1)).splitAt(random() * i);
    const next = left.concat(right);
    const index = Math.floor(random() * i);
    wrong += next.get(index) !== index;
    wrong += next[Symbol.iterator]().next().value !== 0;
    return next;
  });
  expect(wrong).toBe(0);
  expect(heightOf(chunk)).toBeLessThan(1.45 * Math.log2(100_000));
});

test("many versions of one unread parent share its balancing", () => {
  const parent = fold(100_000, Chunk.empty(), (c, i) => c.concat(piece(i)));
  assertSame(
    all.slice(0, 100_000).map((i) => parent.concat(piece(0)).get(i)),
    all.slice(0, 100_000),
  );
});

test("a chunk doubled forty times has its size, its elements and its cuts", () => {
  for (const seed of [Chunk.of(0, 1, 2), Chunk.of(1, 2, 3).transform((x) => x - 1)]) {
    const chunk = fold(40, seed, (c) => c.concat(c));
    expect([chunk.size, chunk.get(2 ** 41), chunk.last()]).toEqual([3 * 2 ** 40, 2 ** 41 % 3, 2]);
    expect(chunk.drop(3e12).take(4).toArray()).toEqual([0, 1, 2, 0]);
    for (const convert of [
      "toArray",
      "compact",
      "toIndexed",
      "toBytes",
      "join",
      "toJSON",
      "toString",
      "toArraySlice",
      "zipWithIndex",
    ]) {
      expect(() => chunk[convert]()).toThrow(RangeError);
    }
    expect(() => chunk.pushTo([])).toThrow(RangeError);
    expect(() => fold(20, chunk, (c) => c.concat(c)).size).toThrow(/safe integer/);
  }
});

test.each([
  ["append", (chunk) => chunk.append(1)],
  ["prepend", (chunk) => chunk.prepend(1)],
  ["concat", (chunk) => chunk.concat(Chunk.of(1))],
])("%s goes up to the last safe size and no further", (_name, grow) => {
  const full = fold(9, Chunk.constant(0, Number.MAX_SAFE_INTEGER - 9), grow);
  expect([full.size, full.first() + full.last()]).toEqual([Number.MAX_SAFE_INTEGER, 1]);
  expect(() => grow(full)).toThrow(RangeError);
  const half = fold(9, Chunk.constant(0, 2 ** 52 - 4), grow);
  expect([half.size, [...half.take(10), ...half.takeRight(10)].filter(Boolean).length]).toEqual([
    2 ** 52 + 5,
    9,
  ]);
});

test.each([3000, 20_000])("get checks its index after a body of %i has been paged", (size) => {
  const chunk = fold(size, Chunk.of(-1), (c, i) => c.append(i)).prepend(-2);
  for (let i = 0; i < chunk.size; i++) expect(chunk.get(i)).toBe(i - 2);
  for (const index of [-1, 2.5, NaN, size + 2]) expect(() => chunk.get(index)).toThrow(RangeError);
  for (const index of ["7", 7n]) expect(() => chunk.get(index)).toThrow(TypeError);
});

// The longest buffer has 8,192 slots, and the shorter ones before it about as many together.
test.each([8191, 8192, 8193, 16_384, 16_385, 50_000])(
  "reading %i elements by index changes no version",
  (size) => {
    const numbers = (length) => Array.from({ length }, (_, i) => i + 0.5);
    const pieces = [
      [Chunk.wrap(numbers(100), 7), numbers(100).slice(7)],
      [Chunk.constant("c", 17_000), Array(17_000).fill("c")],
      [Chunk.wrap(new Float64Array(numbers(9000))), numbers(9000)],
      [fold(30_000, Chunk.empty(), (c, i) => c.append(i + 0.5)), numbers(30_000)],
    ];
    for (const order of [pieces, pieces.toReversed()]) {
      const values = order.flatMap(([, part]) => part).slice(1, size + 1);
      const chunk = order.reduce((c, [part]) => c.concat(part), Chunk.empty()).slice(1, size + 1);
      const read = (c, method) => Array.from({ length: c.size }, (_, i) => c[method](i));
      for (const method of ["get", "at", "get"]) assertSame(read(chunk, method), values);
      assertSame(read(chunk.prepend(0).append(1), "get"), [0, ...values, 1]);
      assertSame(read(chunk.drop(5).concat(chunk), "get"), [...values.slice(5), ...values]);
      assertSame(chunk.toArray(), values);
    }
  },
);
