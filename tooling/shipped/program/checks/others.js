// @x/is-sorted, @x/quantile, @x/collation and @x/stooge.
import { fails, same } from "../assert.js";
import { family, reads, writes } from "../families.js";
import { sampleOf } from "../samples.js";

/** The sorted sample, with its first item again at the end. */
const spoilt = (form) => ({ ...form, items: form.sorted.concat([form.sorted[0]]) });

const few = sampleOf(20);

export const checks = {
  ...family("isSorted", async (f, form, suffix) => {
    await reads(f, spoilt(form), (result) => same(result, false));
    same(f(suffix ? form.sorted : new Float32Array(form.sorted), ...form.args), true);
  }),
  ...family("isSortedUntil", (f, form) => reads(f, spoilt(form), (length) => same(length, form.n))),

  quantile({ quantile }, { "": { items, sorted, n } }) {
    same(quantile(items.concat([null, NaN]), [0, 0.5, 1], { method: "higher" }), [
      sorted[0],
      sorted[n >> 1],
      sorted[n - 1],
    ]);
  },
  median({ median }, { "": { items, sorted, n } }) {
    same(median([BigInt(1e19)]), 1e19);
    same(median(new Float64Array(items)), (sorted[n >> 1] + sorted[(n - 1) >> 1]) / 2);
  },
  weightedQuantile({ weightedQuantile }, { "": { items, sorted, n } }) {
    same(weightedQuantile(items.concat([NaN]), [0.5, 1], new Float64Array(n + 1).fill(0.1)), [
      sorted[(n - 1) >> 1],
      sorted[n - 1],
    ]);
  },
  quantileByKey: (x, { ByKey: form }) =>
    reads(
      (items, key) => x.quantileByKey(items, 1, key),
      { ...form, args: ["id"] },
      (id) => same(id, form.n - 1),
    ),
  medianByKey: (x, { ByKey: form }) =>
    reads(x.medianByKey, { ...form, args: ["id"] }, (id) => same(id, (form.n - 1) / 2)),

  async collation({ collation, toSortedByCachedKey }, { "": { items } }) {
    if (typeof Intl === "undefined") return;
    const names = items.map((x) => (4 * x).toString(36).replace("a", "å").replace("c", "ch"));
    const compare = collation("cs", { numeric: true });
    const expected = names.slice().sort(new Intl.Collator("cs", { numeric: true }).compare);
    same(toSortedByCachedKey(names, String, { compare }), expected);
    await fails(() => toSortedByCachedKey(names, compare), TypeError);
  },

  ...family("stoogeSort", (f, _form, suffix) => writes(f, few[suffix], (v) => same(v, few[suffix].sorted))),
  async stoogeSteps({ stoogeSteps }) {
    const v = [3, 1, 2];
    same(Array.from(stoogeSteps(v), ({ type }) => type[0]).join(""), "cscscc");
    same(v, [1, 2, 3]);
    await fails(() => Array.from(stoogeSteps(Object.freeze([2, 1]))), TypeError);
  },
};
