// Beside NumPy, whose sorts are not stable, so the answers are keys, not positions.
import { argsort, argsortColumns } from "@x/cached-key";
import { selectNth, sortUnstable } from "@x/core-kernels";
import { picks } from "@x/testkit/patterns";
import lodash from "lodash";
import { arrangedRange, bell, float64s, float64sOf, int32s, logNormal, uniform } from "../inputs.js";
import { numpy, type Typed } from "../numpy.js";
import { tables } from "../real-rows.js";
import { type Row, row, whole } from "../row.js";

const MILLION = 1_000_000;

function sort(kind: string, input: (n: number, seed: number) => Typed): Row {
  return row<Typed, Typed>({
    name: `sortUnstable, 1M ${kind}`,
    size: MILLION,
    changesInput: true,
    input,
    ours: (v) => sortUnstable(v),
    peers: {},
    guest: numpy("sort"),
    answer: whole,
  });
}

function median(kind: string, value: (random: () => number) => number): Row {
  return row<Typed, unknown>({
    name: `selectNth, median of 1M ${kind}`,
    size: MILLION,
    changesInput: true,
    input: (n, seed) => float64sOf(n, seed, value),
    ours: (v) => selectNth(v, v.length >> 1),
    peers: {},
    guest: numpy("partition"),
    answer: (_output, v) => arrangedRange(v as Float64Array, v.length >> 1, (v.length >> 1) + 1),
  });
}

function positions(kind: string, input: (n: number, seed: number) => Typed, hasOut: boolean): Row {
  const outOf = lodash.memoize((n: number) => new Uint32Array(n));
  return row<Typed, Typed>({
    name: `argsort${hasOut ? " with out" : ""}, 1M ${kind}`,
    size: MILLION,
    changesInput: true,
    input,
    ours: (v) => argsort(v, undefined, { out: hasOut ? outOf(v.length) : undefined }),
    peers: {},
    guest: numpy("argsort"),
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

function columns(): Row {
  return row<Typed[], Typed>({
    name: "argsortColumns, 1M rows of two Int16Array and a Float32Array",
    size: MILLION,
    changesInput: true,
    input: (n) => flightColumns(n),
    ours: (table) => argsortColumns(table),
    peers: {},
    guest: numpy("lexsort"),
    answer: (order, [a, b, c]) => new Float64Array(order).map((i) => 1e5 * a[i] + 10 * b[i] + c[i]),
  });
}

const bells = (n: number, seed: number): Float64Array => float64sOf(n, seed, bell);

export const rows: Row[] = [
  sort("Int32Array", int32s),
  sort("Float64Array", float64s),
  sort("log-normal Float64Array", (n, seed) => float64sOf(n, seed, logNormal)),
  median("Float64Array", uniform),
  positions("Float32Array", (n, seed) => new Float32Array(float64s(n, seed)), true),
  positions("Float64Array", float64s, false),
  positions("bell-shaped Float64Array", bells, false),
  columns(),
];
