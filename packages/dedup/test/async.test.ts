import { Readable } from "node:stream";
import { dedupAsync, dedupAsyncBy, dedupAsyncByKey, runsAsync, runsAsyncBy, runsAsyncByKey } from "@x/dedup";
import { describe, expect, test } from "vitest";

async function listOf(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** The endless 0, 0, 1, 1 and so on, with a log of what was done to it. */
function pairs(failAt = Infinity) {
  const log = { reads: 0, closes: 0 };
  const iterator = {
    next: async () =>
      log.reads === failAt ? Promise.reject(failAt) : { value: log.reads++ >> 1, done: false },
    return: async () => ({ done: !!++log.closes }),
  };
  return { log, [Symbol.asyncIterator]: () => iterator };
}

test("a stream, an array of promises and a typed array are read as by for await", async () => {
  const values = [1, 1, NaN, NaN, 1];
  for (const make of [Readable.from, (v) => v.map(async (x) => x), (v) => new Float64Array(v)]) {
    expect(await listOf(dedupAsync(make(values)))).toEqual([1, NaN, 1]);
    expect(await listOf(runsAsync(make(values)))).toEqual([[1, 1], [NaN, NaN], [1]]);
    expect(await listOf(runsAsync(make([])))).toEqual([]);
  }
});

test("dedupAsyncBy compares with the last item kept, and runsAsyncBy with the neighbour", async () => {
  const isClose = (current, earlier) => current - earlier < 2;
  expect(await listOf(dedupAsyncBy([1, 2, 3, 6], isClose))).toEqual([1, 3, 6]);
  expect(await listOf(runsAsyncBy([1, 2, 3, 6], isClose))).toEqual([[1, 2, 3], [6]]);
});

describe.each([
  ["dedupAsyncByKey", dedupAsyncByKey, 1],
  ["runsAsyncByKey", runsAsyncByKey, 3],
])("%s", (_name, f, readsForOne) => {
  test("reads no further than it must, and closes its source when it is left", async () => {
    const source = pairs();
    const iterator = f(source, (x) => x);
    expect(source.log).toEqual({ reads: 0, closes: 0 });
    for await (const _first of iterator) break;
    expect(source.log).toEqual({ reads: readsForOne, closes: 1 });
  });

  test("closes its source when a key throws, but not one that has failed itself", async () => {
    const [sound, failing] = [pairs(), pairs(4)];
    await expect(listOf(f(sound, (x) => BigInt(x / 2)))).rejects.toThrow(RangeError);
    await expect(listOf(f(failing, (x) => x))).rejects.toBe(4);
    expect([sound.log.closes, failing.log.closes]).toEqual([1, 0]);
  });

  test("refuses a bad argument at the call", () => {
    expect(() => f(5, "a")).toThrow(/^items must be iterable/);
    expect(() => f([], null)).toThrow(/^key must be/);
  });
});
