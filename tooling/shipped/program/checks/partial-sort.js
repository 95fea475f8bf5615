import { same } from "../assert.js";
import { family, reads, writes } from "../families.js";

export const checks = {
  ...family("partialSort", (f, form) =>
    writes(
      (v, ...args) => f(v, 0, 3, ...args),
      form,
      (v) => same(v.slice(0, 3), form.sorted.slice(0, 3)),
    ),
  ),
  ...family("sortedSlice", async (f, form) => {
    for (const start of [0, form.n >> 1]) {
      const page = (items, ...args) => f(items, start, start + 20, ...args);
      await reads(page, form, (result) => same(result, form.sorted.slice(start, start + 20)));
    }
  }),
  ...family("kSmallest", (f, form) =>
    reads(
      (items, ...args) => f(items, 3, ...args),
      form,
      (result) => same(result, form.sorted.slice(0, 3)),
    ),
  ),
  ...family("kLargest", (f, form, suffix) => {
    // By levels, missing scores stay last.
    const args = suffix === "ByKey" ? ["id"] : form.args;
    const sorted = suffix === "ByKey" ? form.items.slice().sort((a, b) => a.id - b.id) : form.sorted;
    return reads(
      (items, ...rest) => f(items, 3, ...rest),
      { ...form, args },
      (result) => same(result, sorted.slice(-3).reverse()),
    );
  }),
  ...family("min", (f, form) => reads(f, form, (result) => same(result, form.sorted[0]))),
  ...family("max", (f, form) => reads(f, form, (result) => same(result, form.sorted[form.n - 1])), [
    "",
    "By",
  ]),
  maxByKey: (x, { ByKey: form }) =>
    reads(x.maxByKey, { ...form, args: ["id"] }, (row) => same(row.id, form.n - 1)),
  shortlist: (x, { ByKey: form }) =>
    reads(
      (items, ...args) =>
        x
          .shortlist(3, ...args)
          .add(items[0])
          .addAll(items.slice(1))
          .toArray(),
      form,
      (result) => same(result, form.sorted.slice(0, 3)),
    ),
};
