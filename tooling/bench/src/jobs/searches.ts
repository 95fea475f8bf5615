import * as sorted from "@x/sorted";
import type { Form, Value } from "./forms.js";
import * as helpers from "./helpers.js";
import { FEW, type Item, type Job } from "./job.js";
import type { Order } from "./orders.js";

/** One timed call makes so many searches, each for an item of the array. */
const SEARCHES = 2048;
const INSERTIONS = 64;
const itemAt = (v: Item[], i: number): Item => v[(Math.imul(Math.imul(i, i), 0x9e3779b1) >>> 8) % v.length];

/** Each array of a pool is searched at other places. A processor would learn the branches of one sequence. */
function sumOfPlaces(v: Item[], find: (item: Item) => number, count = SEARCHES): number {
  const first = seedOf(v);
  let sum = 0;
  for (let i = first; i < first + count; i++) sum += find(itemAt(v, i));
  return sum;
}

function seedOf(v: Item[]): number {
  const item: Order | Value = v[v.length >> 1];
  const text = `${typeof item === "object" ? (item as Order).price : item}`.slice(0, 8);
  return [...text].reduce((seed, character) => (31 * seed + character.charCodeAt(0)) % 1e8, 0);
}

/** What a search for `item` is given. */
function targetOf(item: Item, { variant, argument }: Form): unknown {
  if (variant < 2) return item;
  if (Array.isArray(argument)) return [item[argument[0]], item[argument[1]]];
  return typeof argument === "function" ? argument(item) : item[argument as string];
}

/** The loop that one writes for one property. The comparator is inlined into it. */
function bisect(v: Item[], item: Item, compare: Form["compare"], limit: number): number {
  let lo = 0;
  for (let hi = v.length; lo < hi; ) {
    const mid = (lo + hi) >>> 1;
    if (compare(v[mid], item) < limit) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

const PAST_TIES = Number.MIN_VALUE;

const lowerBound: Job = {
  family: [undefined, sorted.lowerBoundBy, sorted.lowerBoundByKey],
  input: "sorted",
  ours: (f, v, argument, form) => sumOfPlaces(v, (item) => f(v, targetOf(item, form), argument)),
  helper: ["a loop", (v, { compare }) => sumOfPlaces(v, (item) => bisect(v, item, compare, 0))],
};

export const searches: Record<string, Job> = {
  lowerBound: {
    ...lowerBound,
    family: [sorted.lowerBound],
    helper: ["d3-array", (v) => sumOfPlaces(v, (item) => helpers.bisectLeft(v, item))],
  },
  "lowerBound of rows": lowerBound,
  upperBound: {
    ...lowerBound,
    family: [sorted.upperBound, sorted.upperBoundBy, sorted.upperBoundByKey],
    forms: FEW,
    helper: ["a loop", (v, { compare }) => sumOfPlaces(v, (item) => bisect(v, item, compare, PAST_TIES))],
  },
  binarySearch: {
    ...lowerBound,
    family: [sorted.binarySearch, sorted.binarySearchBy, sorted.binarySearchByKey],
    forms: FEW,
  },
  partitionPoint: {
    ...lowerBound,
    family: [undefined, sorted.partitionPoint],
    ours: (f, v, _argument, { compare }) =>
      sumOfPlaces(v, (item) => f(v, (each: Item) => compare(each, item) < 0)),
  },
  nearest: {
    ...lowerBound,
    family: [sorted.nearest, undefined, sorted.nearestByKey],
    forms: /^(numbers|price|date)$/,
    helper: [
      "d3-array",
      (v, { key }) => {
        const { center } = helpers.bisector(key);
        return sumOfPlaces(v, (item) => center(v, key(item)));
      },
    ],
  },
  lowerBounds: {
    family: [sorted.lowerBounds],
    input: "sorted",
    ours: (f, v) =>
      f(
        v,
        v.map((_item, i) => itemAt(v, i)),
      ),
    helper: ["d3-array", (v) => v.map((_item, i) => itemAt(v, i)).map((item) => helpers.bisectLeft(v, item))],
  },
  insertSorted: {
    family: [sorted.insertSorted, sorted.insertSortedBy, sorted.insertSortedByKey],
    forms: FEW,
    input: "sorted",
    ours(f, v, argument) {
      const copy = v.slice();
      return sumOfPlaces(v, (item) => f(copy, item, argument), INSERTIONS);
    },
    helper: [
      "a loop",
      (v, { compare }) => {
        const copy = v.slice();
        return sumOfPlaces(
          v,
          (item) => {
            const index = bisect(copy, item, compare, PAST_TIES);
            copy.splice(index, 0, item);
            return index;
          },
          INSERTIONS,
        );
      },
    ],
  },
};
