// Each algorithm beside the small package for that job, on 200,000 elements.
import { toSortedByCachedKey } from "@x/cached-key";
import { selectNth, selectNthByKey } from "@x/core-kernels";
import type { Flight } from "@x/datasets";
import { dedup, dedupByKey } from "@x/dedup";
import { isSorted, isSortedByKey } from "@x/is-sorted";
import { kSmallestByKey, maxByKey, partialSort, sortedSliceByKey } from "@x/partial-sort";
import { maxBy } from "es-toolkit";
import isSortedPeer from "is-sorted";
import lodash from "lodash";
import quickselect from "quickselect";
import { takeFirstBy } from "remeda";
import { arrangedRange, float64s, int32, int32s, randomArray, uniform, word } from "../inputs.js";
import { tables } from "../real-rows.js";
import { type Row, row, whole } from "../row.js";

export const uses = [];
const SIZE = 200_000;
/** Calls of each other kind, on short arrays: enough for the engine to optimize for them. */
const PRIMING_CALLS = 1000;

type Definition<Input, Output> = Pick<Row<Input, Output>, "name" | "input" | "ours" | "peers" | "answer">;

/** @param others - Short inputs of other kinds, which each contender meets first. */
function alone<Input, Output>(
  definition: Definition<Input, Output>,
  others: (length: number, seed: number) => Input[],
): Row {
  return row({
    ...definition,
    size: SIZE,
    hasLite: true,
    isAlone: true,
    prime(contender) {
      const run = definition.peers[contender] ?? definition.ours;
      for (let i = 0; i < PRIMING_CALLS; i++) for (const input of others(2 + (i % 30), i)) run(input);
    },
  });
}

type Values = number[];
const ascending = (a: number, b: number): number => (a < b ? -1 : +(a > b));
const valuesOfEachKind = (n: number, seed: number): Values[] =>
  [int32, uniform, word].map((value) => randomArray<unknown>(n, seed, value) as Values);
const sortedOfEachKind = (n: number, seed: number): Values[] =>
  valuesOfEachKind(n, seed).map((v) => v.sort(ascending));

/** Parsed, so that the engine holds the values in the narrowest form, whatever this process has made before. */
const parsed = <T>(values: T[]): T[] => JSON.parse(JSON.stringify(values));
const doublesOf = lodash.memoize((n: number): Values => parsed(Array.from(float64s(n, 1))));

/** The same doubles, rotated by a different amount for each seed. */
function doubles(n: number, seed: number): Values {
  const cut = (7919 * seed) % n;
  return doublesOf(n).slice(cut).concat(doublesOf(n).slice(0, cut));
}

const typedDoubles = (n: number, seed: number): Values => float64s(n, seed) as unknown as Values;

function median(kind: string, input: (n: number, seed: number) => Values): Row {
  return alone<Values, unknown>(
    {
      name: `selectNth, the median of a ${kind}`,
      input,
      ours: (v) => selectNth(v, v.length >> 1),
      peers: { quickselect: (v) => quickselect(v, v.length >> 1) },
      answer: (_output, v) => arrangedRange(Float64Array.from(v), v.length >> 1, (v.length >> 1) + 1),
    },
    valuesOfEachKind,
  );
}

/** Of a short array, half: all of it would need no selection. */
const hundredOf = ({ length }: unknown[]): number => Math.min(100, length >> 1);

function firstHundred(kind: string, input: (n: number, seed: number) => Values): Row {
  return alone<Values, unknown>(
    {
      name: `partialSort, the first 100 of a ${kind}`,
      input,
      ours: (v) => partialSort(v, 0, hundredOf(v)),
      peers: {
        "quickselect, then a sort"(v) {
          quickselect(v, hundredOf(v) - 1);
          const first = v.slice(0, hundredOf(v)).sort(ascending);
          for (let i = 0; i < first.length; i++) v[i] = first[i];
        },
      },
      answer: (_output, v) => arrangedRange(Float64Array.from(v), 0, 100),
    },
    valuesOfEachKind,
  );
}

function isSortedLoop(v: Values): boolean {
  for (let i = 1; i < v.length; i++) if (!(v[i - 1] <= v[i])) return false;
  return true;
}

function check(kind: string, input: (n: number, seed: number) => Values): Row {
  const peers = { "a shared loop": isSortedLoop };
  const definition = {
    name: `isSorted, ${kind}`,
    input: lodash.memoize(input),
    ours: (v: Values) => isSorted(v),
    peers,
  };
  return alone({ ...definition, answer: (result) => [result] }, sortedOfEachKind);
}

/** About half of the values repeat the one before. */
function repeats(kind: string, next: (random: () => number) => unknown): Row {
  const sortedOf = lodash.memoize((n: number): Values => {
    let last: unknown;
    const value = (random: () => number): unknown => (last = last && random() < 0.5 ? last : next(random));
    return parsed(randomArray(n, 1, value) as Values).sort(ascending);
  });
  const input = (n: number): Values => sortedOf(n).slice();
  const peers = { lodash: (v: Values) => lodash.sortedUniq(v) };
  return alone<Values, Values>(
    { name: `dedup, ${kind}`, input, ours: (v) => dedup(v), peers, answer: whole },
    sortedOfEachKind,
  );
}

interface Way {
  key(flight: Flight): number;
  pair(flight: Flight): number[];
  compare(a: Flight, b: Flight): number;
  comparePairs(a: Flight, b: Flight): number;
}

/** The first is timed. Each has functions of its own text, as the columns of an application do. */
const [byDelay, ...otherWays]: Way[] = [
  {
    key: (flight) => flight.delay,
    pair: (flight) => [flight.delay, flight.distance],
    compare: (a, b) => a.delay - b.delay,
    comparePairs: (a, b) => a.delay - b.delay || a.distance - b.distance,
  },
  {
    key: (flight) => flight.distance,
    pair: (flight) => [flight.distance, flight.delay],
    compare: (a, b) => a.distance - b.distance,
    comparePairs: (a, b) => a.distance - b.distance || a.delay - b.delay,
  },
  {
    key: (flight) => -flight.distance,
    pair: (flight) => [-flight.distance, flight.delay],
    compare: (a, b) => b.distance - a.distance,
    comparePairs: (a, b) => b.distance - a.distance || a.delay - b.delay,
  },
  {
    key: (flight) => flight.distance / 7,
    pair: (flight) => [flight.distance / 7, flight.delay],
    compare: (a, b) => a.distance / 7 - b.distance / 7,
    comparePairs: (a, b) => a.distance / 7 - b.distance / 7 || a.delay - b.delay,
  },
];

type Table = Way & { rows: Flight[] };
type ByKey = (table: Table) => Flight[] | boolean;

const sortedByDelay = lodash.memoize((n: number) => parsed(tables.flights(n).sort(byDelay.compare)));

/** The answer is the delays, since not every peer keeps the order of ties. */
function byKey(name: string, ours: ByKey, peers: Record<string, ByKey>, isInOrder = false): Row {
  return alone<Table, ReturnType<ByKey>>(
    {
      name,
      input: (n) => ({ ...byDelay, rows: isInOrder ? sortedByDelay(n).slice() : tables.flights(n) }),
      ours,
      peers,
      answer: (output) =>
        Array.isArray(output) ? new Int32Array(output.map((flight) => flight.delay)) : [output],
    },
    (n) =>
      otherWays.map((way) => ({
        ...way,
        rows: isInOrder ? tables.flights(n).sort(way.compare) : tables.flights(n),
      })),
  );
}

const fifthOf = (rows: Flight[]): number => Math.ceil(rows.length / 5);

export const rows: Row[] = [
  median("Float64Array", typedDoubles),
  median("number[] of doubles", doubles),
  firstHundred("Float64Array", typedDoubles),
  firstHundred("number[] of doubles", doubles),
  byKey("selectNthByKey, the median", ({ rows, key }) => [selectNthByKey(rows, rows.length >> 1, key)], {
    quickselect({ rows, compare }) {
      quickselect(rows, rows.length >> 1, 0, rows.length - 1, compare);
      return [rows[rows.length >> 1]];
    },
  }),
  byKey("kSmallestByKey, 100", ({ rows, key }) => kSmallestByKey(rows, hundredOf(rows), key), {
    remeda: ({ rows, key, compare }) => takeFirstBy(rows, hundredOf(rows), key).sort(compare),
  }),
  byKey(
    "sortedSliceByKey, the first fifth",
    ({ rows, key }) => sortedSliceByKey(rows, 0, fifthOf(rows), key),
    {
      "quickselect, then a sort"({ rows, compare }) {
        const copy = rows.slice();
        quickselect(copy, fifthOf(rows) - 1, 0, rows.length - 1, compare);
        return copy.slice(0, fifthOf(rows)).sort(compare);
      },
    },
  ),
  byKey("kSmallestByKey, a fifth", ({ rows, key }) => kSmallestByKey(rows, fifthOf(rows), key), {
    native: ({ rows, compare }) => rows.slice().sort(compare).slice(0, fifthOf(rows)),
  }),
  byKey("maxByKey", ({ rows, key }) => [maxByKey(rows, key) as Flight], {
    "es-toolkit": ({ rows, key }) => [maxBy(rows, key) as Flight],
  }),
  check("an Int32Array", (n, seed) => int32s(n, seed).sort() as unknown as Values),
  check("strings", (n, seed) => parsed(randomArray(n, seed, word).sort()) as unknown as Values),
  byKey(
    "isSortedByKey",
    ({ rows, key }) => isSortedByKey(rows, key),
    { "is-sorted": ({ rows, compare }) => isSortedPeer(rows, compare) },
    true,
  ),
  repeats("integers", (random) => int32(random) >> 2),
  repeats("strings", word),
  byKey(
    "dedupByKey",
    ({ rows, key }) => dedupByKey(rows, key),
    { lodash: ({ rows, key }) => lodash.sortedUniqBy(rows, key) },
    true,
  ),
  byKey("toSortedByCachedKey, by a pair of numbers", ({ rows, pair }) => toSortedByCachedKey(rows, pair), {
    native: ({ rows, comparePairs }) => rows.slice().sort(comparePairs),
  }),
];
