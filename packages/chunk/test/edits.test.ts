import { Chunk } from "@x/chunk";
import { assertSame } from "@x/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const randomIntegers = (numRuns, max) => fc.sample(fc.noBias(fc.nat(max)), { seed: 1, numRuns });

/** Each holds the numbers below `n`. */
const kinds = {
  flat: (n) => Chunk.from(range(n)),
  typed: (n) => Chunk.wrap(Int32Array.from(range(n))),
  appended: (n) => range(n).reduce((chunk, x) => chunk.append(x), Chunk.empty()),
  prepended: (n) => range(n).reduceRight((chunk, x) => chunk.prepend(x), Chunk.empty()),
  lazy: (n) => Chunk.constant(0, n).transform((_x, i) => i),
  flattened: (n) => Chunk.from(range(n)).transformFlatten((x) => Chunk.constant(x, 1)),
};

/** What a call gives as an array, or the class of its error. */
function outcomeOf(call) {
  try {
    return [...call()];
  } catch (error) {
    return error.constructor;
  }
}

/** The objects that hold the contents of some chunks, each once. */
function partsOf(chunks) {
  const found = new Set(chunks);
  for (const part of found) {
    const inner = part instanceof Set ? part : Array.isArray(part) ? [] : Object.values(part);
    for (const each of inner) if (Object(each) === each) found.add(each);
  }
  return [...found];
}

describe.each(Object.entries(kinds))("a chunk that is %s", (_kind, make) => {
  test("takes the arguments of an array's `with` and `toSpliced`, and has its errors", () => {
    const positions = [
      0,
      1,
      2,
      3,
      4,
      -1,
      -3,
      -4,
      1.9,
      -0.5,
      NaN,
      Infinity,
      -Infinity,
      "1",
      null,
      undefined,
      1n,
    ];
    const calls = [
      ["toSpliced"],
      ...positions.flatMap((i) => [
        ["with", i, "x"],
        ["toSpliced", i],
        ...positions.flatMap((count) => [
          ["toSpliced", i, count],
          ["toSpliced", i, count, "x", ["y"]],
        ]),
      ]),
    ];
    for (const n of [0, 3])
      for (const [name, ...args] of calls)
        expect(
          outcomeOf(() => make(n)[name](...args)),
          `${name}(${args})`,
        ).toEqual(outcomeOf(() => range(n)[name](...args)));
  });

  test("equals an array after each of many edits, and no earlier version changes", () => {
    const history = [[make(300), range(300)]];
    for (const [i, random] of randomIntegers(1500, 1e6).entries()) {
      const [chunk, array] = history.at(i % 7 ? -1 : -(random % history.length));
      const at = random % array.length;
      const [name, ...args] = i % 3 ? ["toSpliced", at, random % 4, ...range(1 + (i % 3))] : ["with", at, -i];
      history.push([chunk[name](...args), array[name](...args)]);
    }
    for (const [chunk, array] of history)
      assertSame(
        array.map((_x, i) => chunk.get(i)),
        array,
      );
  });
});

test("a chunk of any size can be edited, but not past the safe integers", () => {
  const huge = Chunk.constant(0, Number.MAX_SAFE_INTEGER).with(2 ** 52, 1);
  expect([-1, 0, 1].map((i) => huge.get(2 ** 52 + i))).toEqual([0, 1, 0]);
  expect(() => huge.toSpliced(5, 0, 1)).toThrow(RangeError);
});

test.each([
  ["insertions at one place", (chunk, i) => chunk.toSpliced(500, 0, i)],
  ["insertions at a cursor that moves on", (chunk, i) => chunk.toSpliced(500 + i, 0, i)],
  ["changes at one place", (chunk, i) => chunk.with(500, i)],
  ["edits at random places", (chunk, i, random) => chunk.toSpliced(random % chunk.size, i % 2, i)],
])("after 100,000 %s, the tree is balanced", (_how, edit) => {
  const last = randomIntegers(100_000, 1e9).reduce(
    (chunk, random, i) => edit(chunk, i, random),
    kinds.flat(1000),
  );
  const depthOf = (tree) => (tree.left ? 1 + Math.max(depthOf(tree.left), depthOf(tree.right)) : 0);
  const [{ body }] = last.state;
  expect(depthOf(body)).toBeLessThan(1.45 * Math.log2([...last.pieces()].length + 2));
});

test("versions share their elements, however they are read", () => {
  let version = kinds.flat(20_000);
  const versions = randomIntegers(100, 19_999).map((at) => {
    version = version.with(at, -1);
    return version;
  });
  const before = partsOf(versions);
  for (const each of versions) {
    for (let i = 0; i < each.size; i++) each.get(i);
    for (const i of randomIntegers(50, 19_999)) each.at(i);
    each.toArray();
    each.toIndexed();
  }
  const after = partsOf(versions);
  expect(after.length).toBe(before.length);
  expect(after.length).toBeLessThan(100 * 25);
  expect(after.filter(Array.isArray).reduce((sum, { length }) => sum + length, 0)).toBeLessThan(
    20_000 + 100 * 5,
  );
});

test("reading leaves a chunk deeply equal to its twin", () => {
  const [read, twin] = [1, 2].map(() => kinds.flat(9).with(4, 0));
  expect(read.get(7)).toBe(7);
  expect(read).toStrictEqual(twin);
});
