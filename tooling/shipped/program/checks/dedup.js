import { fails, same } from "../assert.js";
import { family, reads } from "../families.js";
import { FAILURE, failing } from "../samples.js";

/** Each of the integers below `n / 2`, twice. */
function pairs(n, suffix) {
  const callback = { By: (a, b) => a === b, ByKey: (x) => x }[suffix];
  return {
    items: Array.from({ length: n }, (_, i) => i >> 1),
    kept: Array.from({ length: (n + 1) >> 1 }, (_, i) => i),
    args: callback ? [callback] : [],
    failingArgs: callback && (() => [failing(callback, 3)]),
  };
}

async function checkInPlace(f, { items, args, failingArgs }, verify) {
  const v = items.slice();
  verify(v, f(v, ...args));
  await fails(() => f(Object.freeze(items.slice()), ...args), TypeError);
  const guarded = Object.defineProperty(items.slice(), 1, { writable: false });
  await fails(() => f(guarded, ...args), TypeError);
  same(guarded, items);
  if (failingArgs) await fails(() => f(items.slice(), ...failingArgs()), FAILURE);
}

async function listOf(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

async function* streamOf(items) {
  for (const item of items) yield item;
}

export const checks = {
  ...family("dedupAsync", (f, { n }, suffix) => {
    const form = pairs(n, suffix);
    return reads(
      (items, ...args) => listOf(f(streamOf(items), ...args)),
      form,
      (result) => same(result, form.kept),
    );
  }),
  ...family("runsAsync", (f, { n }, suffix) => {
    const form = pairs(n, suffix);
    return reads(
      (...args) => listOf(f(...args)),
      form,
      (result) => same([result.length, result.flat()], [form.kept.length, form.items]),
    );
  }),
  ...family("dedup", async (f, { n }, suffix) => {
    const form = pairs(n, suffix);
    await checkInPlace(f, form, (v) => same(v, form.kept));
    same(f(new Float64Array(form.items), ...form.args), form.kept);
    const fixed = Object.defineProperty(form.items.slice(), "length", { writable: false });
    await fails(() => f(fixed, ...form.args), TypeError);
  }),
  ...family("partitionDedup", (f, { n }, suffix) => {
    const form = pairs(n, suffix);
    return checkInPlace(f, form, (v, count) => same(v.slice(0, count), form.kept));
  }),
  ...family("dedupIter", (f, { n }, suffix) => {
    const form = pairs(n, suffix);
    return reads(
      (...args) => Array.from(f(...args)),
      form,
      (result) => same(result, form.kept),
    );
  }),
  ...family("runs", (f, { n }, suffix) => {
    const form = pairs(n, suffix);
    const expected = form.kept.map((x) => form.items.slice(2 * x, 2 * x + 2));
    return reads(
      (...args) => Array.from(f(...args)),
      form,
      (result) => same(result, expected),
    );
  }),
};
