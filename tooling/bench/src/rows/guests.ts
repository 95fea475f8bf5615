// Beside the fastest peers in any language. Their sorts are not stable, so the answers are keys, not positions.
import { argsort } from "@x/cached-key";
import { selectNth, sortUnstable } from "@x/core-kernels";
import type { Flight } from "@x/testkit/datasets";
import { twoColumns } from "../first/jobs.js";
import { duckdb } from "../guests/duckdb.js";
import { numpy, type Typed } from "../guests/numpy.js";
import { arrangedRange, float64s, float64sOf, int32s, logNormal } from "../inputs.js";
import { tables } from "../real-rows.js";
import { type Row, row, whole } from "../row.js";

export const uses = ["core-kernels", "cached-key"];
const MILLION = 1_000_000;

function sort(kind: string, input: (n: number, seed: number) => Typed): Row {
  return row<Typed, Typed>({
    name: `sortUnstable, 1M ${kind}`,
    size: MILLION,
    input,
    ours: (v) => sortUnstable(v),
    peers: {},
    guest: numpy("sort"),
    answer: whole,
  });
}

export const rows: Row[] = [
  sort("Int32Array", int32s),
  sort("Float64Array", float64s),
  sort("log-normal Float64Array", (n, seed) => float64sOf(n, seed, logNormal)),
  row<Typed, unknown>({
    name: "selectNth, median of 1M Float64Array",
    size: MILLION,
    input: float64s,
    ours: (v) => selectNth(v, v.length >> 1),
    peers: {},
    guest: numpy("partition"),
    answer: (_output, v) => arrangedRange(v as Float64Array, v.length >> 1, (v.length >> 1) + 1),
  }),
  row<Typed, Typed>({
    name: "argsort, 1M Float64Array",
    size: MILLION,
    input: float64s,
    ours: (v) => argsort(v),
    peers: {},
    guest: numpy("argsort"),
    answer: (positions, v) => new Float64Array(positions).map((position) => v[position]),
  }),
  row({
    name: "toSortedByCachedKey, 100k flights by two columns",
    size: 100_000,
    input: tables.flights,
    ours: (v) => twoColumns.ours(v) as Flight[],
    peers: {},
    guest: duckdb,
    answer: (flights) => flights.flatMap(({ distance, delay }) => [distance, delay]),
  }),
];
