import { weightedQuantile } from "@x/quantile";
import * as d3 from "d3-array";
import { quantiles, SHARES } from "../first/quantile-job.js";
import { float64sOf, logNormal, randomArray, uniform } from "../inputs.js";
import { type Row, row, whole } from "../row.js";

function five(kind: string, input: (n: number, seed: number) => ArrayLike<number>): Row {
  return row({
    name: `quantile, five of 1M log-normal ${kind}`,
    size: 1_000_000,
    hasLite: true,
    input: input as (n: number, seed: number) => number[],
    ours: quantiles.ours,
    peers: { "simple-statistics": quantiles.peer, "d3-array": (v) => SHARES.map((p) => d3.quantile(v, p)) },
    // The libraries round an interpolation differently.
    answer: (results) => new Float32Array(results as number[]),
  });
}

export const rows: Row[] = [
  five("Float64Array", (n, seed) => float64sOf(n, seed, logNormal)),
  five("number[]", (n, seed) => randomArray(n, seed, logNormal)),
  row({
    name: "weightedQuantile, the median of 200k",
    size: 200_000,
    input: (n, seed) => ({ v: float64sOf(n, seed, logNormal), weights: float64sOf(n, seed + 99, uniform) }),
    ours: ({ v, weights }) => [weightedQuantile(v, 0.5, weights)],
    peers: {
      native({ v, weights }) {
        let rest = weights.reduce((sum, weight) => sum + weight) / 2;
        const positions = Array.from(v.keys()).sort((i, j) => v[i] - v[j]);
        let at = 0;
        for (; rest > weights[positions[at]]; at++) rest -= weights[positions[at]];
        return [v[positions[at]]];
      },
    },
    answer: whole,
  }),
];
