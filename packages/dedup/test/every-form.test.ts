import { compare } from "@x/core-kernels";
import * as exported from "@x/dedup";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const x = { ...exported };

async function listOf(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Each form, as a function that gives the items that are kept. */
const forms = {
  dedup: (f, v, ...args) => f([...v], ...args),
  partitionDedup: (f, [...v], ...args) => v.slice(0, f(v, ...args)),
  dedupIter: (f, ...args) => [...f(...args)],
  dedupAsync: (f, ...args) => listOf(f(...args)),
  runs: (f, ...args) => Array.from(f(...args), ([first]) => first),
  runsAsync: async (f, ...args) => (await listOf(f(...args))).map(([first]) => first),
};
const inAnyCase = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());

describe.each(Object.keys(forms))("%s", (name) => {
  const kept = async (...args) => forms[name](x[`${name}ByKey`], ...args);

  test("drops the rows that are the same at every level", async () => {
    const row = fc.tuple(fc.constantFrom(1, 2, NaN), fc.constantFrom("a", "A", "b", null));
    for (const rows of fc.sample(fc.array(row, { maxLength: 30 }), { seed: 1, numRuns: 100 })) {
      const text = (i) => `${rows[i]}`.toLowerCase();
      const expected = rows.filter((_row, i) => !i || text(i) !== text(i - 1));
      expect(await kept(rows, [0, { key: 1, descending: true, compare: inAnyCase }])).toEqual(expected);
      expect(await kept(rows, [{ key: 0, compare }, (each) => each[1]], { compare: inAnyCase })).toEqual(
        expected,
      );
    }
  });

  test("asks a later compare only about rows that are the same before it, and calls each key once", async () => {
    const goods = [
      ["shirt", "m"],
      ["shirt", "M"],
      ["shoe", 42],
    ];
    const calls = [];
    const size = (good) => calls.push(goods.indexOf(good)) && good[1];
    expect(await kept(goods, [0, { key: size, compare: inAnyCase }])).toEqual([goods[0], goods[2]]);
    expect(calls).toEqual([0, 1, 2]);
  });

  test("takes no levels, and very many", async () => {
    expect(await kept([1, 2], [])).toEqual(name.startsWith("runs") ? [1] : [1, 2]);
    expect(await kept(["a", "b", "cc"], Array(20_000).fill("length"))).toEqual(["a", "cc"]);
  });

  test.each([
    [["a", null], /^keys\[1\] must be a function/],
    [[{ key: -1 }], /^keys\[0\].key must be a function/],
    [[{ key: "a", compare: 1 }], /^keys\[0\].compare must be a function/],
    [["a", "desc"], /for a direction/],
  ])("refuses the levels %j", async (levels, message) => {
    await expect(kept([{ a: 1 }, { a: 1 }], levels)).rejects.toThrow(message);
  });
});
