// The long input for which the default builds have accelerators, other than the main job's.
import { argsort, toSortedByCachedKey } from "@x/cached-key";
import { collation } from "@x/collation";
import { selectNth, sortUnstable } from "@x/core-kernels";
import type { City } from "@x/datasets";
import { dedup } from "@x/dedup";
import { isSorted } from "@x/is-sorted";
import { quantile } from "@x/quantile";
import { lowerBounds } from "@x/sorted";
import * as d3 from "d3-array";
import quickselect from "quickselect";
import { arrangedRange, float64s, float64sOf, logNormal, randomArray, uniform } from "../inputs.js";
import { sortThrough } from "../peers.js";
import { tables } from "../real-rows.js";
import { positionsIn, type Row, row, whole } from "../row.js";

const long = { size: 1_000_000, hasLite: true };
const SHARES = [0.25, 0.5, 0.75, 0.9, 0.99];

function risingIds(n: number, seed: number): number[] {
  let id = 0;
  return randomArray(n, seed, (random) => (id += (2 * random()) | 0));
}

/** Each selection leaves less for the next, since the shares rise. */
function quantilesBySelecting(values: Float64Array): number[] {
  const v = values.slice() as unknown as number[];
  let from = 0;
  return SHARES.map((p) => {
    const position = (v.length - 1) * p;
    const below = Math.floor(position);
    quickselect(v, below, from);
    quickselect(v, below + 1, below + 1);
    from = below;
    return v[below] + (v[below + 1] - v[below]) * (position - below);
  });
}

export const rows: Row[] = [
  row({
    ...long,
    name: "sortUnstable, 1M Float64Array",
    changesInput: true,
    input: float64s,
    ours: (v) => sortUnstable(v),
    peers: { native: (v) => v.sort() },
    answer: whole,
  }),
  row({
    ...long,
    name: "sortUnstable, 1M number[]",
    changesInput: true,
    input: (n, seed) => randomArray(n, seed, uniform),
    ours: (v) => sortUnstable(v),
    peers: { "a typed copy": (v) => sortThrough(Float64Array, v) },
    answer: (v) => new Float64Array(v),
  }),
  row({
    ...long,
    name: "selectNth, 1M Float64Array",
    changesInput: true,
    input: float64s,
    ours: (v): unknown => selectNth(v, v.length >> 1),
    peers: { quickselect: (v) => quickselect(v as unknown as number[], v.length >> 1) },
    answer: (_output, v) => arrangedRange(v, v.length >> 1, (v.length >> 1) + 1),
  }),
  row({
    ...long,
    name: "argsort, 1M Float64Array",
    input: float64s,
    ours: (v) => argsort(v),
    peers: { native: (v) => new Uint32Array(v.length).map((_zero, i) => i).sort((i, j) => v[i] - v[j]) },
    answer: whole,
  }),
  row({
    ...long,
    name: "quantile, five of 1M Float64Array",
    input: (n, seed) => float64sOf(n, seed, logNormal),
    ours: (v) => quantile(v, SHARES),
    peers: { quickselect: quantilesBySelecting },
    // The libraries round an interpolation differently.
    answer: (results) => new Float32Array(results as number[]),
  }),
  row({
    ...long,
    name: "isSorted, 1M Float64Array",
    input: (n, seed) => float64s(n, seed).sort(),
    ours: (v) => isSorted(v),
    peers: {
      "a loop"(v) {
        for (let i = 1; i < v.length; i++) if (v[i - 1] > v[i]) return false;
        return true;
      },
    },
    answer: (result) => [result],
  }),
  row({
    ...long,
    name: "dedup, 1M number[]",
    changesInput: true,
    input: risingIds,
    ours: (v) => dedup(v),
    peers: {
      "a loop"(v) {
        let kept = 1;
        for (let i = 1; i < v.length; i++) if (v[i] !== v[kept - 1]) v[kept++] = v[i];
        v.length = kept;
        return v;
      },
    },
    answer: (v) => new Int32Array(v),
  }),
  row({
    ...long,
    name: "lowerBounds, 100k in 1M Float64Array",
    input: (n, seed) => ({ v: float64s(n, seed).sort(), targets: float64s(n / 10, seed + 99) }),
    ours: ({ v, targets }) => lowerBounds(v, targets),
    peers: {
      "d3-array": ({ v, targets }) =>
        new Uint32Array(targets.length).map((_zero, i) => d3.bisectLeft(v, targets[i])),
    },
    answer: whole,
  }),
  row<City[], City[]>({
    ...long,
    name: "collation, 100k cities",
    size: 100_000,
    input: tables.cities,
    ours: (cities) => toSortedByCachedKey(cities, "name", { compare: collation("en") }),
    peers: { localeCompare: (cities) => cities.slice().sort((a, b) => a.name.localeCompare(b.name)) },
    answer: positionsIn,
  }),
];
