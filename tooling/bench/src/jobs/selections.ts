import { selectNth, selectNthBy, selectNthByKey } from "@x/core-kernels";
import * as partial from "@x/partial-sort";
import { median, medianByKey, weightedQuantile } from "@x/quantile";
import type { Form } from "./forms.js";
import * as helpers from "./helpers.js";
import { FEW, type Item, type Job, ONE_KEY } from "./job.js";
import type { Order } from "./orders.js";

type NumberKey = (item: Item) => number;

const status = (order: Order): string => order.status;
const price = (order: Order): number => order.price;

function firstTen(v: Item[], { argument, key, compare }: Form): Item[] {
  const first = Array.isArray(argument)
    ? (helpers.takeFirstBy(v as Order[], 10, status, price) as Item[])
    : helpers.takeFirstBy(v, 10, key);
  return first.sort(compare);
}

const topTen: Job = {
  family: [partial.kSmallest, partial.kSmallestBy, partial.kSmallestByKey],
  ours: (f, v, argument) => f(v, 10, argument),
  helper: ["remeda", firstTen],
};

const largestTen: Job = {
  ...topTen,
  family: [partial.kLargest, partial.kLargestBy, partial.kLargestByKey],
  forms: FEW,
  helper: [
    "remeda",
    (v, { key, compare }) => helpers.takeFirstBy(v, 10, [key, "desc"]).sort((a, b) => compare(b, a)),
  ],
};

/** The twenty items from the middle on. */
function middlePage(v: Item[], { compare }: Form): Item[] {
  const copy = v.slice();
  const start = v.length >> 1;
  helpers.quickselect(copy, start, 0, v.length - 1, compare);
  helpers.quickselect(copy, start + 19, start, v.length - 1, compare);
  return copy.slice(start, start + 20).sort(compare);
}

function selectMedian(v: Item[], { compare }: Form): Item {
  const copy = v.slice();
  helpers.quickselect(copy, v.length >> 1, 0, v.length - 1, compare);
  return copy[v.length >> 1];
}

function weightedMedian(v: number[]): number {
  const sorted = v.slice().sort((a, b) => a - b);
  let rest = helpers.sum(v) / 2;
  let at = 0;
  for (; rest > sorted[at]; at++) rest -= sorted[at];
  return sorted[at];
}

export const selections: Record<string, Job> = {
  kSmallest: topTen,
  kLargest: largestTen,
  "kLargest of rising rows": { ...largestTen, input: "sorted" },
  shortlist: {
    ...topTen,
    family: [partial.shortlist, undefined, partial.shortlist],
    forms: FEW,
    ours(f, v, argument) {
      const list: partial.Shortlist<Item> = f(10, argument);
      for (let i = 0; i < v.length; i++) list.add(v[i]);
      return list.toArray();
    },
  },
  min: {
    family: [partial.min, partial.minBy, partial.minByKey],
    forms: ONE_KEY,
    ours: (f, v, argument) => f(v, argument),
    helper: [
      "es-toolkit",
      (v, { key }) =>
        typeof key(v[0]) === "string" ? helpers.least(v, key) : helpers.minBy(v, key as NumberKey),
    ],
  },
  max: {
    family: [partial.max, partial.maxBy, partial.maxByKey],
    forms: FEW,
    ours: (f, v, argument) => f(v, argument),
    helper: ["es-toolkit", (v, { key }) => helpers.maxBy(v, key as NumberKey)],
  },
  selectNth: {
    family: [selectNth, selectNthBy, selectNthByKey],
    ours: (f, v, argument) => f(v.slice(), v.length >> 1, argument),
    helper: ["quickselect", selectMedian],
  },
  sortedSlice: {
    family: [partial.sortedSlice, partial.sortedSliceBy, partial.sortedSliceByKey],
    forms: /^(numbers|comparator|price|id|levels)$/,
    ours: (f, v, argument) => f(v, v.length >> 1, (v.length >> 1) + 20, argument),
    helper: ["quickselect", middlePage],
  },
  partialSort: {
    family: [partial.partialSort, partial.partialSortBy, partial.partialSortByKey],
    forms: FEW,
    ours(f, v, argument) {
      const start = v.length >> 1;
      return (f(v.slice(), start, start + 20, argument) as Item[]).slice(start, start + 20);
    },
    helper: ["quickselect", middlePage],
  },
  median: {
    family: [median, undefined, medianByKey],
    forms: /^(numbers|"?price"?)$/,
    // The libraries round an interpolation differently.
    ours: (f, v, argument) => Math.fround(f(v, argument)),
    helper: [
      "d3-array",
      (v, { key, variant }) =>
        Math.fround((variant ? helpers.median(v, key as NumberKey) : helpers.median(v)) as number),
    ],
  },
  weightedQuantile: {
    family: [weightedQuantile],
    forms: FEW,
    ours: (f, v) => f(v, 0.5, v),
    helper: ["native", weightedMedian],
  },
};
