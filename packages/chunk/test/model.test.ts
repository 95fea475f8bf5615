import { Chunk } from "@x/chunk";
import { assertSame, check } from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

// The model is a pool of plain arrays, and the system a pool of chunks. Every command adds a version.
const range = (n, from) => Array.from({ length: n }, (_, i) => from + i);
const lengthOf = (n) => [n % 4, n % 40, 1020 + (n % 10)][n % 3];
const repeat = (times, chunk, step) => range(times, 0).reduce(step, chunk);
const MAX_SIZE = 5000;

/** By name: what the step does to an array, and to a chunk. `b` is another version, `n` and `m` are numbers. */
const steps = {
  from: [(_a, _b, n) => range(lengthOf(n), n), (_a, _b, n) => Chunk.from(range(lengthOf(n), n))],
  wrap: [
    (_a, _b, n) => range(lengthOf(n), n + 2),
    (_a, _b, n) => Chunk.wrap(Object.freeze(range(lengthOf(n) + 3, n)), 2, lengthOf(n) + 2),
  ],
  typed: [
    (_a, _b, n) => range(lengthOf(n), n + 1),
    (_a, _b, n) => Chunk.wrap(Int32Array.from(range(lengthOf(n) + 1, n)), 1),
  ],
  constant: [(_a, _b, n) => new Array(lengthOf(n)).fill(n), (_a, _b, n) => Chunk.constant(n, lengthOf(n))],
  append: [(a, _b, n) => [...a, n], (a, _b, n) => a.append(n)],
  prepend: [(a, _b, n) => [n, ...a], (a, _b, n) => a.prepend(n)],
  appendMany: [
    (a, _b, n) => [...a, ...range(lengthOf(n), n)],
    (a, _b, n) => repeat(lengthOf(n), a, (c, i) => c.append(n + i)),
  ],
  prependMany: [
    (a, _b, n) => [...range(lengthOf(n), n).reverse(), ...a],
    (a, _b, n) => repeat(lengthOf(n), a, (c, i) => c.prepend(n + i)),
  ],
  concat: [(a, b) => [...a, ...b], (a, b) => a.concat(b)],
  flatConcat: [(a, b) => [...a, ...b], (a, b) => Chunk.concat([a, b])],
  slice: [
    (a, _b, n, m) => a.slice((n % 60) - 20, m % 2 ? undefined : m - 40),
    (a, _b, n, m) => a.slice((n % 60) - 20, m % 2 ? undefined : m - 40),
  ],
  take: [(a, _b, n) => a.slice(0, lengthOf(n)), (a, _b, n) => a.take(lengthOf(n))],
  drop: [(a, _b, n) => a.slice(lengthOf(n)), (a, _b, n) => a.splitAt(lengthOf(n))[1]],
  takeRight: [
    (a, _b, n) => a.slice(Math.max(0, a.length - lengthOf(n))),
    (a, _b, n) => a.takeRight(lengthOf(n)),
  ],
  dropRight: [
    (a, _b, n) => a.slice(0, Math.max(0, a.length - lengthOf(n))),
    (a, _b, n) => a.dropRight(lengthOf(n)),
  ],
  with: [
    (a, _b, n, m) => (a.length ? a.with((n % (2 * a.length)) - a.length, m) : a),
    (a, _b, n, m) => (a.size ? a.with((n % (2 * a.size)) - a.size, m) : a),
  ],
  toSpliced: [
    (a, _b, n, m) => a.toSpliced(n - 300, lengthOf(m), ...range(m % 5, n)),
    (a, _b, n, m) => a.toSpliced(n - 300, lengthOf(m), ...range(m % 5, n)),
  ],
  transform: [(a) => a.map((x, i) => x + i), (a) => a.transform((x, i) => x + i)],
  transformFlatten: [
    (a) => a.flatMap((x) => range(x % 3, x + 1)),
    (a) => a.transformFlatten((x) => Chunk.from(range(x % 3, x)).transform((y) => y + 1)),
  ],
  filter: [(a) => a.filter((x) => x % 2), (a) => a.filter((x) => x % 2)],
  compact: [(a) => a, (a) => a.compact()],
  toIndexed: [(a) => a, (a) => a.toIndexed()],
};

const readers = [
  (chunk) => chunk.toArray(),
  (chunk) => [...chunk],
  (chunk) => [...chunk.reverseIterator()].reverse(),
  (chunk) => range(chunk.size, 0).map((i) => chunk.get(i)),
  (chunk) => chunk.reduce((all, x) => all.push(x) && all, []),
  (chunk) =>
    range(chunk.size, 1)
      .map((i) => chunk.at(-i))
      .reverse(),
  (chunk) => chunk.pushTo([]),
  (chunk) => chunk.copyTo(new Float64Array(chunk.size)),
  (chunk) => {
    const { array, offset, length } = chunk.toArraySlice();
    return array.slice(offset, offset + length);
  },
];

function command(name, first, second, n, m, readAtOnce) {
  // Counting from the end favours recent versions, and so long histories.
  const pick = (pool, back) => pool.at(-1 - (back % pool.length));
  return {
    check: (arrays) => pick(arrays, first).length + pick(arrays, second).length < MAX_SIZE,
    run(arrays, chunks) {
      for (const [i, pool] of [arrays, chunks].entries())
        pool.push(steps[name][i](pick(pool, first), pick(pool, second), n, m));
      if (readAtOnce) assertSame(readers[m % readers.length](chunks.at(-1)), arrays.at(-1));
    },
    toString: () => `${name}(${[first, second, n, m]})`,
  };
}

test.each([
  ["between steps", true],
  ["only at the end", false],
])("every version equals its array, read %s", (_when, readAtOnce) => {
  const names = fc.constantFrom(...Object.keys(steps), "append", "prepend", "concat", "concat");
  const commands = fc
    .tuple(names, fc.nat(3), fc.nat(20), fc.nat(999), fc.nat(999))
    .map((args) => command(...args, readAtOnce));
  check(
    fc.property(fc.commands([commands], { maxCommands: 60, size: "max" }), fc.nat(7), (history, start) => {
      const [model, real] = [[[]], [Chunk.empty()]];
      fc.modelRun(() => ({ model, real }), history);
      for (let i = real.length; i--; ) {
        for (const offset of readers.keys())
          assertSame(readers[(start + offset) % readers.length](real[i]), model[i]);
        const flat = Chunk.from(model[i]);
        expect([real[i].equals(flat), real[i].hashCode(), real[i].last()]).toEqual([
          true,
          flat.hashCode(),
          model[i].at(-1),
        ]);
      }
    }),
    150,
  );
});

test("map, flatMap and concat obey their laws", () => {
  const chunk = fc
    .array(fc.array(fc.nat(9), { maxLength: 40 }))
    .map((parts) => parts.reduce((all, part) => all.concat(Chunk.from(part)), Chunk.empty()));
  const [f, g] = [(x) => x + 1, (x) => x * 2];
  const [h, k] = [(x) => Chunk.constant(x, x % 3), (x) => Chunk.of(x, -x)];
  check(
    fc.property(chunk, chunk, chunk, fc.nat(), (a, b, c, x) => {
      for (const [left, right] of [
        [a.map((y) => y), a],
        [a.map(f).map(g), a.map((y) => g(f(y)))],
        [a.transform(f), a.map(f)],
        [Chunk.of(x).flatMap(h), h(x)],
        [a.flatMap((y) => Chunk.of(y)), a],
        [a.flatMap(h).flatMap(k), a.flatMap((y) => h(y).flatMap(k))],
        [a.concat(b).concat(c), a.concat(b.concat(c))],
        [a.concat(b).flatMap(k), a.flatMap(k).concat(b.transformFlatten(k))],
      ]) {
        assertSame(left.toArray(), right.toArray());
      }
    }),
    50,
  );
});
