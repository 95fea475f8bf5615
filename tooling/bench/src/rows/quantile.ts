import { quantiles } from "../first/quantile-job.js";
import { float64sOf, logNormal, randomArray } from "../inputs.js";
import { type Row, row, whole } from "../row.js";

function five(kind: string, input: (n: number, seed: number) => ArrayLike<number>): Row {
  return row({
    name: `quantile, five of 1M log-normal ${kind}`,
    size: 1_000_000,
    hasLite: true,
    input: input as (n: number, seed: number) => number[],
    ours: quantiles.ours,
    peers: { "simple-statistics": quantiles.peer },
    answer: whole,
  });
}

export const rows: Row[] = [
  five("Float64Array", (n, seed) => float64sOf(n, seed, logNormal)),
  five("number[]", (n, seed) => randomArray(n, seed, logNormal)),
];
