import { selectNth, sortUnstable, sortUnstableBy } from "@x/core-kernels";
import quickselect from "quickselect";
import {
  arrangedRange,
  float64s,
  type Item,
  idsOf,
  int32,
  int32s,
  items,
  randomArray,
  uniform,
  word,
} from "../inputs.js";
import { comparatorSorts, countingSort, sortThrough } from "../peers.js";
import { type Row, row, whole } from "../row.js";

type Typed = Int32Array | Float64Array;

const MILLION = 1_000_000;
const byScore = (a: Item, b: Item): number => a.score - b.score;

function typedSort(kind: string, input: (n: number, seed: number) => Typed): Row {
  const peers = { native: (v: Typed) => v.sort() };
  return row({
    name: `sortUnstable, 1M ${kind}`,
    size: MILLION,
    hasLite: true,
    input,
    ours: (v) => sortUnstable(v),
    peers,
    answer: whole,
  });
}

function numberSort(kind: string, value: (random: () => number) => number): Row {
  return row({
    name: `sortUnstable, 1M number[] of ${kind}`,
    size: MILLION,
    hasLite: true,
    input: (n, seed) => randomArray(n, seed, value),
    ours: (v) => sortUnstable(v),
    peers: { "a typed copy": (v) => sortThrough(value === int32 ? Int32Array : Float64Array, v) },
    answer: whole,
  });
}

function comparatorSort(name: string, input: (n: number, seed: number) => Item[]): Row {
  return row({
    name: `sortUnstableBy, ${name}`,
    size: 200_000,
    hasLite: true,
    input,
    ours: (v) => sortUnstableBy(v, byScore),
    peers: comparatorSorts(byScore),
    answer: idsOf,
  });
}

function median(kind: string, input: (n: number, seed: number) => Int32Array | Float64Array): Row {
  return row({
    name: `selectNth, median of 1M ${kind}`,
    size: MILLION,
    input,
    ours: (v): unknown => selectNth(v, v.length >> 1),
    peers: { quickselect: (v) => quickselect(v as unknown as number[], v.length >> 1) },
    answer: (_output, v) => arrangedRange(v, v.length >> 1, (v.length >> 1) + 1),
  });
}

export const rows: Row[] = [
  typedSort("Int32Array", int32s),
  typedSort("Float64Array", float64s),
  row({
    name: "sortUnstable, 1M Uint8Array",
    size: MILLION,
    hasLite: true,
    input: (n, seed) => new Uint8Array(int32s(n, seed)),
    ours: (v): Uint8Array => sortUnstable(v),
    peers: { "a counting sort": countingSort },
    answer: whole,
  }),
  numberSort("integers", int32),
  numberSort("doubles", uniform),
  row({
    name: "sortUnstable, 200k strings",
    size: 200_000,
    hasLite: true,
    input: (n, seed) => randomArray(n, seed, word),
    ours: (v) => sortUnstable(v),
    peers: { native: (v) => v.sort() },
    answer: whole,
  }),
  comparatorSort("200k objects", items),
  median("Int32Array", int32s),
  median("Float64Array", float64s),
];
