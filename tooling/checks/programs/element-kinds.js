// Prints each accelerated call after which a long packed array of small integers or doubles has another kind.
import { runInThisContext } from "node:vm";
import * as cached from "@x/cached-key";
import * as core from "@x/core-kernels";
import * as partial from "@x/partial-sort";
import { median, quantileByKey } from "@x/quantile";

const kindOf = runInThisContext(
  "(v) => [%HasSmiElements(v), %HasDoubleElements(v), %HasHoleyElements(v)].join()",
);
const { compare } = core;
const key = (x) => x;
const calls = [
  (v) => core.sortUnstable(v),
  (v) => core.sortUnstableBy(v, compare),
  (v) => core.sortUnstableByKey(v, key),
  (v) => core.pdqsort(v, compare, 1),
  (v) => core.select(v, 3, compare),
  (v) => core.selectNth(v, 3),
  (v) => core.selectNthBy(v, 3, compare),
  (v) => core.selectNthByKey(v, 3, key),
  (v) => partial.partialSort(v, 2, 8),
  (v) => partial.partialSortBy(v, 2, 8, compare),
  (v) => partial.partialSortByKey(v, 2, 8, key),
  (v) => cached.sortByCachedKey(v, key),
  (v) => cached.trySortByCachedKey(v, key),
  (v) => cached.sortByCachedKeyAsync(v, key),
  (v) => typeof v.at(0) === "string" || median(v),
  (v) => quantileByKey(v, 0.5, Number),
];
// The control: a plain loop, which the engine does let widen its input.
function rewrite(v) {
  for (let i = 1; i < v.length; i++) v[i] = v[i - 1];
}
if (process.argv[2] === "control") calls.splice(0, Infinity, rewrite);

const widened = new Set();
for (const [n, rounds] of [
  [20, 150],
  [300, 20],
  [10_000, 2],
]) {
  const values = Array.from({ length: n }, (_, i) => ((i >> 1) * 7919) % 1009);
  // JSON.parse gives the narrowest kind, and nothing here loops over the arrays themselves.
  const texts = [
    values,
    values.map((x) => x / 4),
    values.map((x) => (x % 9 ? x : null)),
    values.map(String),
  ].map((v) => JSON.stringify(v));
  for (let round = 0; round < rounds; round++) {
    for (const call of calls) {
      await call(Object.assign(new Array(n), values));
      for (const text of texts) {
        const v = JSON.parse(text);
        const before = kindOf(v);
        await call(v);
        if (n > 1000 && before.includes("true") && kindOf(v) !== before) widened.add(String(call));
      }
    }
  }
}
console.log(JSON.stringify([...widened]));
