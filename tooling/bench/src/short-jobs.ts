// The jobs that are timed on short input. Each contender takes one of several ways to order its input: the first is
// timed, and the others stand for the rest of an application.
import * as cached from "@x/cached-key";
import * as core from "@x/core-kernels";
import { isSorted } from "@x/is-sorted";
import * as partial from "@x/partial-sort";
import { median } from "@x/quantile";
import * as sorted from "@x/sorted";
import * as d3 from "d3-array";
import * as toolkit from "es-toolkit";
import isSortedPeer from "is-sorted";
import lodash from "lodash";
import * as remeda from "remeda";
import * as statistics from "simple-statistics";
import { type Item, idsOf, items, randomArray, uniform } from "./inputs.js";
import { type Row, row, whole } from "./row.js";

export interface Job<Input, Way, Output> {
  ways: Way[];
  input(n: number, seed: number, way: Way): Input;
  ours(input: Input, way: Way): Output;
  peers: Record<string, (input: Input, way: Way) => Output>;
  answer(output: Output): ArrayLike<unknown>;
}

/** Calls of each of the other ways: enough for the engine to optimize for them. */
const PRIMING_CALLS = 3000;

export function job<Input, Way, Output>(
  definition: Job<Input, Way, Output>,
): (name: string, size: number) => Row {
  const { ways, input, ours, peers, answer } = definition;
  const [timed, ...others] = ways;
  const inTimedWay = (run: typeof ours) => (each: Input) => run(each, timed);
  return (name, size) =>
    row({
      name,
      size,
      hasLite: true,
      input: (n, seed) => input(n, seed, timed),
      ours: inTimedWay(ours),
      peers: lodash.mapValues(peers, inTimedWay),
      answer,
      prime(contender) {
        const run = peers[contender] ?? ours;
        for (let i = 0; i < PRIMING_CALLS; i++)
          for (const way of others) run(input(2 + (i % 20), i, way), way);
      },
    });
}

interface ByKey {
  key(item: Item): number | string;
  compare(a: Item, b: Item): number;
  bisector: d3.Bisector<Item, number | string>;
}

const byKey = (key: ByKey["key"], compare: ByKey["compare"]): ByKey => ({
  key,
  compare,
  bisector: d3.bisector(key),
});
const score = byKey(
  (item) => item.score,
  (a, b) => a.score - b.score,
);
const name = byKey(
  (item) => item.name,
  (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0),
);
const group = byKey(
  (item) => item.group,
  (a, b) => a.group - b.group,
);
const lastFirst = byKey(
  (item) => -item.id,
  (a, b) => b.id - a.id,
);
const parity = byKey(
  (item) => item.group & 1,
  (a, b) => (a.group & 1) - (b.group & 1),
);
const keys = [score, name, group, lastFirst];

function sortByKey(ways: ByKey[]): ReturnType<typeof job> {
  return job({
    ways,
    input: items,
    ours: (v, { key }) => cached.toSortedByCachedKey(v, key),
    peers: {
      native: (v, { compare }) => v.slice().sort(compare),
      "es-toolkit": (v, { key }) => toolkit.sortBy(v, [key]),
      lodash: (v, { key }) => lodash.sortBy(v, key),
      remeda: (v, { key }) => remeda.sortBy(v, key),
    },
    answer: idsOf,
  });
}

const twoLevels: { first: ByKey["key"]; second: ByKey["key"]; compare: ByKey["compare"] }[] = [
  { first: group.key, second: score.key, compare: (a, b) => a.group - b.group || b.score - a.score },
  { first: parity.key, second: name.key, compare: (a, b) => parity.compare(a, b) || name.compare(b, a) },
  { first: name.key, second: group.key, compare: (a, b) => name.compare(a, b) || b.group - a.group },
  { first: parity.key, second: lastFirst.key, compare: (a, b) => parity.compare(a, b) || a.id - b.id },
];

const numbers: ((random: () => number) => number)[] = [uniform, (random) => (random() * 100) | 0];
const upward = (a: number, b: number): number => a - b;
const one = (output: unknown): unknown[] => [output];

export const jobs = {
  "toSortedByCachedKey, a number": sortByKey(keys),
  "toSortedByCachedKey, a string": sortByKey([name, score, group, lastFirst]),
  "toSortedByCachedKey, two levels": job({
    ways: twoLevels,
    input: items,
    ours: (v, { first, second }) => cached.toSortedByCachedKey(v, [first, { key: second, descending: true }]),
    peers: {
      native: (v, { compare }) => v.slice().sort(compare),
      "es-toolkit": (v, { first, second }) => toolkit.orderBy(v, [first, second], ["asc", "desc"]),
      remeda: (v, { first, second }) => remeda.sortBy(v, first, [second, "desc"]),
    },
    answer: idsOf,
  }),
  "sortUnstable, a number[]": job({
    ways: numbers,
    input: randomArray<number>,
    ours: (v) => core.sortUnstable(v.slice()),
    peers: { native: (v) => v.slice().sort(upward) },
    answer: whole,
  }),
  "sortUnstableBy, objects": job({
    ways: keys,
    input: items,
    ours: (v, { compare }) => core.sortUnstableBy(v.slice(), compare),
    peers: { native: (v, { compare }) => v.slice().sort(compare) },
    answer: idsOf,
  }),
  "kSmallestByKey, 3": job({
    ways: keys,
    input: items,
    ours: (v, { key }) => partial.kSmallestByKey(v, 3, key),
    peers: {
      native: (v, { compare }) => v.slice().sort(compare).slice(0, 3),
      remeda: (v, { key, compare }) => remeda.takeFirstBy(v, 3, key).sort(compare),
    },
    answer: idsOf,
  }),
  maxByKey: job({
    ways: [score, group, lastFirst, parity],
    input: items,
    ours: (v, { key }) => partial.maxByKey(v, key),
    peers: {
      "es-toolkit": (v, { key }) => toolkit.maxBy(v, key as (item: Item) => number),
      "d3-array": (v, { key }) => d3.greatest(v, key),
    },
    answer: (item) => [item?.id],
  }),
  median: job({
    ways: numbers,
    input: randomArray<number>,
    ours: (v) => median(v),
    peers: { "simple-statistics": (v) => statistics.median(v), "d3-array": (v) => d3.median(v) },
    answer: (output) => [output?.toFixed(10)],
  }),
  lowerBound: job({
    ways: numbers,
    input(n, seed, value) {
      const v = randomArray(n + 1, seed, value);
      return { target: v.pop() as number, v: v.sort(upward) };
    },
    ours: ({ v, target }) => sorted.lowerBound(v, target),
    peers: {
      lodash: ({ v, target }) => lodash.sortedIndex(v, target),
      "d3-array": ({ v, target }) => d3.bisectLeft(v, target),
    },
    answer: one,
  }),
  lowerBoundByKey: job({
    ways: keys,
    input(n, seed, { key, compare }) {
      const v = items(n + 1, seed);
      const item = v.pop() as Item;
      return { item, target: key(item), v: v.sort(compare) };
    },
    ours: ({ v, target }, { key }) => sorted.lowerBoundByKey(v, target, key),
    peers: {
      lodash: ({ v, item }, { key }) => lodash.sortedIndexBy(v, item, key),
      "d3-array": ({ v, target }, { bisector }) => bisector.left(v, target),
    },
    answer: one,
  }),
  isSorted: job({
    ways: numbers,
    input: (n, seed, value) => randomArray(n, seed, value).sort(upward),
    ours: (v) => isSorted(v),
    peers: { "is-sorted": (v) => isSortedPeer(v) },
    answer: one,
  }),
};
