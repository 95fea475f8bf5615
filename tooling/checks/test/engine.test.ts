import { expect, test } from "vitest";
import { runProgram } from "../src/workspace.js";

const MIB = 2 ** 20;

test("no accelerated call widens a long array of small integers or doubles, whatever it has met before", () => {
  expect(runProgram(["--allow-natives-syntax"], "element-kinds.js", "control")).toHaveLength(1);
  expect(runProgram(["--allow-natives-syntax"], "element-kinds.js")).toEqual([]);
});

test("a comparator sort that has met only packed arrays of objects leaves them packed", () => {
  expect(runProgram(["--allow-natives-syntax"], "packed-objects.js")).toBe(true);
});

test("WebAssembly is used by default, from the first call that is large enough", () => {
  expect(runProgram([], "wasm-failures.js", "none")).toEqual({
    right: true,
    compiledEarly: false,
    Module: 5,
    Instance: 5,
    Memory: 5,
    refused: 0,
  });
});

test.each([
  ["missing", 0],
  ["Module", 3],
  ["Instance", 3],
  ["Memory", 3],
  ["large Memory", 2],
])("with WebAssembly failing at %s, answers stay right and nothing is tried twice", (failure, refused) => {
  expect(runProgram([], "wasm-failures.js", failure)).toMatchObject({ right: true, refused });
});

test("memory stays within its bounds", () => {
  // The engine's background threads would add up to 400 KB, a different amount on each run.
  const bytes = runProgram(["--expose-gc", "--single-threaded"], "memory.js");
  expect(bytes.scratch).toBeLessThan(4 * MIB);
  expect(bytes.comparatorSort).toBeLessThan(0.5 * MIB);
  expect(bytes.streamedTopK).toBeLessThan(0.5 * MIB);
  expect(bytes.shortlist).toBeLessThan(0.5 * MIB);
  expect(bytes.numberKey / 200_000).toSatisfy((perElement) => perElement > 8 && perElement <= 48);
  expect(bytes.appends / 1e6).toSatisfy((perElement) => perElement > 4 && perElement <= 16);
  expect(bytes.queue).toBeLessThan(0.3 * MIB);
  expect(bytes.branches / 22_000).toBeLessThan(530);
  expect(bytes.released).toEqual({
    sorted: true,
    keys: true,
    transformSource: true,
    transformFunction: true,
    compacted: true,
    merelyCut: false,
  });
});

test.each(["growing", "a key throws", "compare throws", "a page fails", "a write fails"])(
  "a synchronous loop holds no more than a few calls' scratch: %s",
  (turn) => {
    // One call takes about 40 bytes per element, and 60 that each left their smallest array behind would add 240.
    expect(runProgram(["--expose-gc"], "long-loops.js", turn)).toBeLessThan(200);
  },
);

test.each([
  ["sortUnstableBy", "RangeError"],
  ["kSmallestBy", "RangeError"],
  ["median", 7],
  ["runs", "RangeError"],
])("%s of over 112 million elements does not abort the process", (name, expected) => {
  expect(runProgram(["--max-old-space-size=4096"], "limits.js", name)).toBe(expected);
});

test("8- and 16-bit numbers and a -0 take little scratch, and a warm argsort with out in none that is new", () => {
  const { narrow, firstFrame, laterFrame, zeros } = runProgram([], "buffers.js");
  expect(Math.max(...narrow, ...zeros)).toBeLessThan(MIB);
  expect([firstFrame > MIB, laterFrame]).toEqual([true, 0]);
});
