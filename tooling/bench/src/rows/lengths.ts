// One sort of rows at every scale, for the chart.
import { toSortedByCachedKey } from "@x/cached-key";
import { type Item, idsOf, items } from "../inputs.js";
import { type Row, row } from "../row.js";
import { jobs } from "../short-jobs.js";

const SHORT = [8, 16, 32, 64, 128, 256, 1000];
const LONG = [4000, 16_000, 64_000, 250_000, 1_000_000];

const score = (item: Item): number => item.score;
const byScore = (a: Item, b: Item): number => a.score - b.score;

function short(size: number): Row {
  const { peers, ...rest } = jobs["toSortedByCachedKey, a number"](`${size}`, size);
  return { ...rest, peers: { native: peers.native }, family: "short" };
}

function long(size: number): Row {
  return row({
    name: `${size}`,
    size,
    family: "long",
    hasLite: true,
    input: items,
    ours: (v) => toSortedByCachedKey(v, score),
    peers: { native: (v) => v.slice().sort(byScore) },
    answer: idsOf,
  });
}

export const uses = ["cached-key"];
export const rows: Row[] = [...SHORT.map(short), ...LONG.map(long)].map((each) => ({
  ...each,
  isSlow: true,
}));
