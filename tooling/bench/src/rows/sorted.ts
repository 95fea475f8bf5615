import { intersection, lowerBound, lowerBounds, merge } from "@x/sorted";
import { arrayOf, randomSource } from "@x/testkit/patterns";
import bounds from "binary-search-bounds";
import * as d3 from "d3-array";
import FlatQueue from "flatqueue";
import { float64s, randomArray, uniform } from "../inputs.js";
import { type Row, row, whole } from "../row.js";

function sortedNumbers(n: number, seed: number): number[] {
  const sorted = float64s(n, seed).sort();
  return arrayOf(n, (i) => sorted[i]);
}

/** Rising, with random gaps. */
function ids(n: number, seed: number): number[] {
  const random = randomSource(seed);
  let id = 0;
  return arrayOf(n, () => (id += 1 + ((random() * 6) | 0)));
}

interface Searches {
  v: number[];
  targets: number[];
}

function sumOfPlaces({ v, targets }: Searches, find: (v: number[], target: number) => number): number {
  let sum = 0;
  for (let i = 0; i < targets.length; i++) sum += find(v, targets[i]);
  return sum;
}

function* mergeOnQueue(sources: number[][]): Generator<number> {
  const queue = new FlatQueue<number>();
  const next = sources.map(() => 1);
  for (const [i, source] of sources.entries()) queue.push(i, source[0]);
  while (queue.length) {
    yield queue.peekValue() as number;
    const i = queue.pop() as number;
    if (next[i] < sources[i].length) queue.push(i, sources[i][next[i]++]);
  }
}

function checksum(values: Iterable<number>): number {
  let sum = 0;
  let index = 0;
  for (const value of values) sum += value * index++;
  return sum;
}

export const rows: Row[] = [
  row({
    name: "lowerBound, 100k searches in 1M numbers",
    size: 1_000_000,
    hasLite: true,
    input: (n, seed) => ({ v: sortedNumbers(n, seed), targets: randomArray(n / 10, seed + 99, uniform) }),
    ours: (input) => sumOfPlaces(input, lowerBound),
    peers: {
      "binary-search-bounds": (input) => sumOfPlaces(input, bounds.ge),
      "d3-array": (input) => sumOfPlaces(input, d3.bisectLeft),
    },
    answer: (sum) => [sum],
  }),
  row({
    name: "lowerBounds, 100k targets in 1M Float64Array",
    size: 1_000_000,
    hasLite: true,
    input: (n, seed) => ({ v: float64s(n, seed).sort(), targets: float64s(n / 10, seed + 99) }),
    ours: ({ v, targets }) => lowerBounds(v, targets),
    peers: {
      "d3-array"({ v, targets }) {
        const places = new Uint32Array(targets.length);
        for (let i = 0; i < places.length; i++) places[i] = d3.bisectLeft(v, targets[i]);
        return places;
      },
    },
    answer: whole,
  }),
  row({
    name: "intersection, two lists of 260k ids",
    size: 260_000,
    input: (n, seed) => [ids(n, seed), ids(n, seed + 99)],
    ours: ([a, b]) => intersection(a, b),
    peers: {
      "a Set"([a, b]) {
        const set = new Set(b);
        return a.filter((id) => set.has(id));
      },
    },
    answer: whole,
  }),
  row({
    name: "merge, 16 arrays of 50k numbers",
    size: 50_000,
    input: (n, seed) => arrayOf(16, (i) => sortedNumbers(n, 16 * seed + i)),
    ours: (sources) => checksum(merge(sources)),
    peers: { flatqueue: (sources) => checksum(mergeOnQueue(sources)) },
    answer: (sum) => [sum],
  }),
];
