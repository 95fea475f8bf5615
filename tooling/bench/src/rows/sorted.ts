import { lowerBound, merge } from "@x/sorted";
import { arrayOf } from "@x/testkit/patterns";
import bounds from "binary-search-bounds";
import FlatQueue from "flatqueue";
import { float64s, randomArray, uniform } from "../inputs.js";
import { type Row, row } from "../row.js";

function sortedNumbers(n: number, seed: number): number[] {
  const sorted = float64s(n, seed).sort();
  return arrayOf(n, (i) => sorted[i]);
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
    peers: { "binary-search-bounds": (input) => sumOfPlaces(input, bounds.ge) },
    answer: (sum) => [sum],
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
