import * as cached from "@x/cached-key";
import type { Flight } from "@x/datasets";
import * as d3 from "d3-array";
import lodash from "lodash";
import { distance, name, twoColumns } from "../first/jobs.js";
import { float64s, type Item, idsOf, items, itemsNamed } from "../inputs.js";
import { comparatorSorts, copyingSorts, radixArgsort } from "../peers.js";
import { tables } from "../real-rows.js";
import { jobRow, positionsIn, type Row, row, whole } from "../row.js";

const byScore = (a: Item, b: Item): number => a.score - b.score;
const byName = (a: Item, b: Item): number => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);
const PREFIX = "https://example.com/archive/2020/reports/quarterly/summaries/en/";

function keySort(
  kind: string,
  keys: ((item: Item) => number | string)[],
  compare: (a: Item, b: Item) => number,
  prefix = "",
): Row {
  return row({
    name: `sortByCachedKey, 200k objects, ${kind}`,
    size: 200_000,
    hasLite: true,
    input: (n, seed) => itemsNamed(n, seed, prefix),
    ours: (v) => cached.sortByCachedKey(v, keys),
    peers: comparatorSorts(compare),
    answer: idsOf,
  });
}

function typedArgsort(Kind: Float32ArrayConstructor | Float64ArrayConstructor): Row {
  return row({
    name: `argsort, 1M ${Kind.name}`,
    size: 1_000_000,
    hasLite: true,
    input: (n, seed) => new Kind(float64s(n, seed)),
    ours: (v) => cached.argsort(v),
    peers: {
      native: (v) => new Uint32Array(v.length).map((_zero, i) => i).sort((i, j) => v[i] - v[j]),
      ...(Kind === Float32Array && { "a radix sort": radixArgsort as (v: unknown) => Uint32Array }),
    },
    answer: whole,
  });
}

/** A table that has been sorted before, and then changed. */
function sortedAgain(
  what: string,
  change: (sorted: Flight[], added: Flight[]) => Flight[],
  size: number,
): Row[] {
  return Object.entries({ distance, "two columns": twoColumns }).map(([by, job]) => {
    const table = lodash.memoize((n: number): Flight[] => {
      const rows = tables.flights(n + 100);
      const added = rows.splice(n);
      return change(job.peer(rows) as Flight[], added);
    });
    return jobRow(`toSortedByCachedKey, ${what}, by ${by}`, job, (n) => table(n).slice(), size, true);
  });
}

function byTwoColumns(what: string, input: (n: number) => Flight[]): Row {
  const compare = twoColumns.compare as (a: Flight, b: Flight) => number;
  return row({
    name: `toSortedBy, 100k ${what} by two columns`,
    size: 100_000,
    hasLite: true,
    input,
    ours: (v) => cached.toSortedBy(v, compare),
    peers: copyingSorts(compare),
    answer: (output, v) => positionsIn(v, output),
  });
}

const sortedFlights = lodash.memoize((n: number) => twoColumns.peer(tables.flights(n)) as Flight[]);

export const rows: Row[] = [
  jobRow("toSortedByCachedKey, 100k flights by distance", distance, tables.flights, 100_000, true),
  jobRow("toSortedByCachedKey, 100k flights by two columns", twoColumns, tables.flights, 100_000, true),
  jobRow("toSortedByCachedKey, 100k cities by name", name, tables.cities, 100_000, true),
  ...[100, 1000].flatMap((n) => [
    jobRow(
      `toSortedByCachedKey, ${n.toLocaleString("en")} flights by distance`,
      distance,
      tables.flights,
      n,
      true,
    ),
    jobRow(
      `toSortedByCachedKey, ${n.toLocaleString("en")} flights by two columns`,
      twoColumns,
      tables.flights,
      n,
      true,
    ),
    jobRow(`toSortedByCachedKey, ${n.toLocaleString("en")} cities by name`, name, tables.cities, n, true),
  ]),
  ...sortedAgain("100 flights added to 100k sorted", (sorted, added) => sorted.concat(added), 100_000),
  ...[
    ...sortedAgain("100k sorted flights", (sorted) => sorted, 100_000),
    ...sortedAgain("100k reversed flights", (sorted) => sorted.reverse(), 100_000),
    ...sortedAgain("1,000 sorted flights", (sorted) => sorted, 1000),
  ].map((each) => ({ ...each, isSlow: true })),
  byTwoColumns("flights", tables.flights),
  byTwoColumns("sorted flights", (n) => sortedFlights(n).slice()),
  row({
    name: "take, 1M Float32Array",
    size: 1_000_000,
    input: (n, seed) => ({
      v: new Float32Array(float64s(n, seed)),
      positions: new Uint32Array(float64s(n, seed + 99).map((x) => x * n)),
    }),
    ours: ({ v, positions }) => cached.take(v, positions),
    peers: {
      loop({ v, positions }) {
        const taken = new Float32Array(positions.length);
        for (let i = 0; i < positions.length; i++) taken[i] = v[positions[i]];
        return taken;
      },
    },
    answer: whole,
  }),
  keySort("number key", [(item) => item.score], byScore),
  keySort("string key", [(item) => item.name], byName),
  keySort("64-letter common prefix", [(item) => item.name], byName, PREFIX),
  typedArgsort(Float32Array),
  typedArgsort(Float64Array),
  row({
    name: "sortByCachedKey, 200k flights by a tuple",
    size: 200_000,
    hasLite: true,
    input: tables.flights,
    ours: (v) => cached.sortByCachedKey(v, (flight) => [flight.distance, flight.delay]),
    peers: comparatorSorts<Flight>((a, b) => a.distance - b.distance || a.delay - b.delay),
    answer: (v) => positionsIn(tables.flights(v.length), v),
  }),
  row({
    name: "rank, 200k flights by distance",
    size: 200_000,
    hasLite: true,
    input: tables.flights,
    ours: (v): ArrayLike<number> => cached.rank(v, (flight) => flight.distance),
    peers: { "d3-array": (v) => d3.rank(v, (flight: Flight) => flight.distance) },
    // d3 counts from 0.
    answer(ranks) {
      const least = d3.min(ranks as Float64Array) as number;
      return Float64Array.from(ranks, (each) => each - least);
    },
  }),
  row({
    name: "trySortBy, 200k objects",
    size: 200_000,
    hasLite: true,
    input: items,
    ours: (v): unknown => cached.trySortBy(v, byScore),
    peers: comparatorSorts(byScore),
    answer: (_output, v) => idsOf(v),
  }),
];
