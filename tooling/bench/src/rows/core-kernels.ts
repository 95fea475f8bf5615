import { runInThisContext } from "node:vm";
import { selectNth, sortUnstable, sortUnstableBy } from "@x/core-kernels";
import quickselect from "quickselect";
import timsort from "timsort";
import {
  arrangedRange,
  float64s,
  float64sOf,
  type Item,
  idsOf,
  int32,
  int32s,
  items,
  logNormal,
  randomArray,
  uniform,
  word,
} from "../inputs.js";
import { type Row, row, whole } from "../row.js";

type Typed = Int32Array | Uint32Array | Float32Array | Float64Array | BigInt64Array;

const MILLION = 1_000_000;
const byScore = (a: Item, b: Item): number => a.score - b.score;
/** Enough to take every loop that the library keeps for a comparator of its own. */
const otherComparators = Array.from({ length: 15 }, (_, i): typeof byScore =>
  runInThisContext(`(a, b) => ((a.id * ${2 * i + 101}) % 997) - ((b.id * ${2 * i + 101}) % 997)`),
);

function typedSort(kind: string, target: number, input: (n: number, seed: number) => Typed): Row {
  const peers = { native: (v: Typed) => v.sort() };
  return row({
    name: `sortUnstable, 1M ${kind}`,
    size: MILLION,
    target,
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
    target: 15,
    input: (n, seed) => randomArray(n, seed, value),
    ours: (v) => sortUnstable(v),
    peers: { native: (v) => v.sort((a, b) => a - b) },
    answer: whole,
  });
}

function comparatorSort(name: string, input: (n: number, seed: number) => Item[]): Row {
  return row({
    name: `sortUnstableBy, ${name}`,
    size: 200_000,
    input,
    ours: (v) => sortUnstableBy(v, byScore),
    peers: {
      native: (v) => v.sort(byScore),
      timsort(v) {
        timsort.sort(v, byScore);
        return v;
      },
    },
    answer: idsOf,
  });
}

function median(
  kind: string,
  target: number,
  input: (n: number, seed: number) => Int32Array | Float64Array,
): Row {
  return row({
    name: `selectNth, median of 1M ${kind}`,
    size: MILLION,
    target,
    input,
    ours: (v): unknown => selectNth(v, v.length >> 1),
    peers: { quickselect: (v) => quickselect(v as unknown as number[], v.length >> 1) },
    answer: (_output, v) => arrangedRange(v, v.length >> 1, (v.length >> 1) + 1),
  });
}

export const rows: Row[] = [
  typedSort("Int32Array", 6, int32s),
  typedSort("Uint32Array", 6, (n, seed) => new Uint32Array(int32s(n, seed))),
  typedSort("Float32Array", 6, (n, seed) => new Float32Array(float64s(n, seed))),
  typedSort("Float64Array, uniform", 4.5, float64s),
  typedSort("Float64Array, log-normal", 4.5, (n, seed) => float64sOf(n, seed, logNormal)),
  typedSort("BigInt64Array", 3, (n, seed) => new BigInt64Array(int32s(2 * n, seed).buffer)),
  numberSort("integers", int32),
  numberSort("doubles", uniform),
  row({
    name: "sortUnstable, 200k strings",
    size: 200_000,
    target: 1.5,
    input: (n, seed) => randomArray(n, seed, word),
    ours: (v) => sortUnstable(v),
    peers: { native: (v) => v.sort() },
    answer: whole,
  }),
  { ...comparatorSort("200k objects", items), target: 1.3, freshTarget: 3 },
  comparatorSort("the same, after 15 other comparators on long arrays", (n, seed) => {
    const v = items(n, seed);
    for (const compare of otherComparators) sortUnstableBy(v.slice(0, 10_000), compare);
    return v;
  }),
  median("Int32Array", 5, int32s),
  median("Float64Array", 3, float64s),
];
