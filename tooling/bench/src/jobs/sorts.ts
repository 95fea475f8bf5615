import * as cached from "@x/cached-key";
import { collation } from "@x/collation";
import * as core from "@x/core-kernels";
import { stoogeSort, stoogeSortBy, stoogeSortByKey } from "@x/stooge";
import type { Form } from "./forms.js";
import * as helpers from "./helpers.js";
import { FEW, type Item, type Job } from "./job.js";

const native: Job["helper"] = ["native", (v, { compare }) => v.slice().sort(compare)];
const positionsBy = (v: Item[], { compare }: Form): number[] =>
  v.map((_item, i) => i).sort((i, j) => compare(v[i], v[j]));
const collator = new Intl.Collator("de");
const german = collation("de");

const toSorted: Job = {
  family: [cached.toSorted, cached.toSortedBy, cached.toSortedByCachedKey],
  ours: (f, v, argument) => f(v, argument),
  helper: native,
};

const inPlace: Job = {
  family: [cached.sort, cached.sortBy, cached.sortByCachedKey],
  forms: /^(numbers|strings|comparator|price|id)$/,
  ours: (f, v, argument) => f(v.slice(), argument),
  helper: native,
};

function stooge(v: Item[], i: number, j: number, compare: Form["compare"]): Item[] {
  if (compare(v[i], v[j]) > 0) [v[i], v[j]] = [v[j], v[i]];
  const third = Math.floor((j - i + 1) / 3);
  if (!third) return v;
  stooge(v, i, j - third, compare);
  stooge(v, i + third, j, compare);
  return stooge(v, i, j - third, compare);
}

export const sorts: Record<string, Job> = {
  toSorted,
  "toSorted of sorted rows": { ...toSorted, input: "sorted" },
  "toSorted of two sorted lists": { ...toSorted, input: "two sorted lists" },
  sort: inPlace,
  sortUnstable: { ...inPlace, family: [core.sortUnstable, core.sortUnstableBy, core.sortUnstableByKey] },
  trySort: {
    family: [undefined, cached.trySortBy, cached.trySortByCachedKey],
    forms: FEW,
    ours: (f, v, argument) => (f(v.slice(), argument) as { value: Item[] }).value,
    helper: native,
  },
  sortByCachedKeyAsync: {
    family: [undefined, undefined, cached.sortByCachedKeyAsync],
    forms: FEW,
    ours: (f, v, _argument, { key }) => f(v.slice(), async (item: Item) => key(item)),
    helper: [
      "Promise.all",
      async (v, { key }) => {
        const keys = (await Promise.all(v.map(async (item) => key(item)))) as number[];
        return v
          .map((_item, i) => i)
          .sort((i, j) => keys[i] - keys[j])
          .map((i) => v[i]);
      },
    ],
  },
  "argsort and take": {
    family: [cached.argsort, undefined, cached.argsort],
    forms: /^(numbers|strings|price|levels)$/,
    ours: (f, v, argument) => cached.take(v, f(v, argument)),
    helper: ["native", (v, form) => positionsBy(v, form).map((i) => v[i])],
  },
  argsortColumns: {
    family: [cached.argsortColumns],
    ours: (f, v) => f([v]),
    helper: ["native", positionsBy],
  },
  rank: {
    family: [cached.rank, undefined, cached.rank],
    forms: /^(numbers|price|status)$/,
    ours: (f, v, argument) => f(v, argument),
    helper: [
      "d3-array",
      (v, { key }) => helpers.rank(v, key as (item: Item) => number).map((rank) => rank + 1),
    ],
  },
  comparing: {
    family: [undefined, undefined, core.comparing],
    ours: (f, v, argument) => v.slice().sort(f(argument)),
    helper: ["by hand", native[1]],
  },
  collation: {
    family: [undefined, undefined, cached.toSortedByCachedKey],
    forms: /^(id|url)$/,
    ours: (f, v, argument) => f(v, argument, { compare: german }),
    helper: [
      "Intl.Collator",
      (v, { key }) => v.slice().sort((a, b) => collator.compare(key(a) as string, key(b) as string)),
    ],
  },
  stoogeSort: {
    ...inPlace,
    family: [stoogeSort, stoogeSortBy, stoogeSortByKey],
    forms: FEW,
    maxSize: 100,
    helper: ["by hand", (v, { compare }) => stooge(v.slice(), 0, v.length - 1, compare)],
  },
};
