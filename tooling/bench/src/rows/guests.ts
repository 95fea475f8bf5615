// Beside the fastest peers in any language. Their sorts are not stable, so the answers are keys, not positions.
import { argsort, argsortColumns } from "@x/cached-key";
import { selectNth, sortUnstable } from "@x/core-kernels";
import type { Flight } from "@x/datasets";
import { picks } from "@x/testkit/patterns";
import lodash from "lodash";
import { twoColumns } from "../first/jobs.js";
import { duckdb } from "../guests/duckdb.js";
import type { Guest } from "../guests/guest.js";
import { numpy, type Typed } from "../guests/numpy.js";
import { arrangedRange, bell, float64s, float64sOf, int32s, logNormal, uniform } from "../inputs.js";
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
    guests: numpy("sort"),
    answer: whole,
  });
}

function median(kind: string, value: (random: () => number) => number): Row {
  return row<Typed, unknown>({
    name: `selectNth, median of 1M ${kind}`,
    size: MILLION,
    input: (n, seed) => float64sOf(n, seed, value),
    ours: (v) => selectNth(v, v.length >> 1),
    peers: {},
    guests: numpy("partition"),
    answer: (_output, v) => arrangedRange(v as Float64Array, v.length >> 1, (v.length >> 1) + 1),
  });
}

function positions(kind: string, input: (n: number, seed: number) => Typed, hasOut: boolean): Row {
  const outOf = lodash.memoize((n: number) => new Uint32Array(n));
  return row<Typed, Typed>({
    name: `argsort${hasOut ? " with out" : ""}, 1M ${kind}`,
    size: MILLION,
    input,
    ours: (v) => argsort(v, undefined, { out: hasOut ? outOf(v.length) : undefined }),
    peers: {},
    guests: numpy("argsort"),
    answer: (order, v) => new Float64Array(order).map((position) => v[position]),
  });
}

/** The distances and delays of seeded picks from the flights, and a bell-shaped column. */
const flightColumns = lodash.memoize((n: number): Typed[] => {
  const picked = picks(tables.flights(200_000), n);
  const [distances, delays] = (["distance", "delay"] as const).map((name) =>
    Int16Array.from(picked, (flight) => flight[name]),
  );
  return [distances, delays, new Float32Array(float64sOf(n, 1, bell))];
});

function columns(guests: Guest<Typed[], Typed>[]): Row {
  return row<Typed[], Typed>({
    name: `argsortColumns, 1M rows of two Int16Array and a Float32Array, beside ${guests[0].name}`,
    size: MILLION,
    input: (n) => flightColumns(n),
    ours: (table) => argsortColumns(table),
    peers: {},
    guests,
    answer: (order, [a, b, c]) => new Float64Array(order).map((i) => 1e5 * a[i] + 10 * b[i] + c[i]),
  });
}

const bells = (n: number, seed: number): Float64Array => float64sOf(n, seed, bell);

export const rows: Row[] = [
  sort("Int32Array", int32s),
  sort("bell-shaped Int32Array", (n, seed) => new Int32Array(bells(n, seed).map((x) => 1e9 * x))),
  sort("Float64Array", float64s),
  sort("bell-shaped Float64Array", bells),
  sort("log-normal Float64Array", (n, seed) => float64sOf(n, seed, logNormal)),
  median("Float64Array", uniform),
  median("bell-shaped Float64Array", bell),
  positions("Float32Array", (n, seed) => new Float32Array(float64s(n, seed)), true),
  positions("bell-shaped Float32Array", (n, seed) => new Float32Array(bells(n, seed)), true),
  positions("Float64Array", float64s, false),
  positions("bell-shaped Float64Array", bells, false),
  columns(numpy("lexsort")),
  columns([
    duckdb(
      ["SmallInt", "SmallInt", "Float"],
      "c0, c1, c2",
      (table) => table,
      (order) => new Uint32Array(order),
    ),
  ]),
  row({
    name: "toSortedByCachedKey, 100k flights by two columns",
    size: 100_000,
    input: tables.flights,
    ours: (v) => twoColumns.ours(v) as Flight[],
    peers: {},
    guests: [
      duckdb<Flight[], Flight[]>(
        ["Integer", "Integer"],
        "c0, c1 DESC",
        (flights) => [flights.map((flight) => flight.distance), flights.map((flight) => flight.delay)],
        (order, flights) => order.map((i) => flights[i]),
      ),
    ],
    answer: (flights) => flights.flatMap(({ distance, delay }) => [distance, delay]),
  }),
];
