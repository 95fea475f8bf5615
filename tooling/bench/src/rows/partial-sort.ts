import type { Flight } from "@x/datasets";
import { kSmallestByKey, partialSort, sortedSliceBy, sortedSliceByKey } from "@x/partial-sort";
import quickselect from "quickselect";
import { takeFirstBy } from "remeda";
import { twoColumns } from "../first/jobs.js";
import { arrangedRange, float64s, type Item, idsOf, items } from "../inputs.js";
import { tables } from "../real-rows.js";
import { jobRow, type Row, row } from "../row.js";

const score = (item: Item): number => item.score;

function range(name: string, bounds: (length: number) => [number, number]): Row {
  return row({
    name: `partialSort, ${name} of 1M Float64Array`,
    size: 1_000_000,
    input: float64s,
    ours: (v) => partialSort(v, ...bounds(v.length)),
    peers: {
      quickselect(v) {
        const [start, end] = bounds(v.length);
        if (start > 0) quickselect(v as unknown as number[], start);
        quickselect(v as unknown as number[], end - 1, start);
        v.subarray(start, end).sort();
        return v;
      },
    },
    answer: (v) => arrangedRange(v, ...bounds(v.length)),
  });
}

function smallest(name: string, input: (n: number, seed: number) => Item[]): Row {
  return row({
    name: `kSmallestByKey, ${name}`,
    size: 200_000,
    hasLite: true,
    input,
    ours: (v) => kSmallestByKey(v, 100, score),
    peers: { remeda: (v) => takeFirstBy(v, 100, score).sort((a, b) => a.score - b.score) },
    answer: idsOf,
  });
}

const compareFlights = twoColumns.compare as (a: Flight, b: Flight) => number;

function page(name: string, startOf: (length: number) => number): Row {
  const peers: Record<string, (v: Flight[]) => Flight[]> = {
    // Positions break ties, as a stable sort would.
    quickselect(v) {
      const start = startOf(v.length);
      const positions = Array.from(v.keys());
      const compare = (i: number, j: number): number => compareFlights(v[i], v[j]) || i - j;
      if (start) quickselect(positions, start, 0, v.length - 1, compare);
      quickselect(positions, start + 49, start, v.length - 1, compare);
      return positions
        .slice(start, start + 50)
        .sort(compare)
        .map((i) => v[i]);
    },
  };
  if (name === "first") {
    peers.remeda = (v) =>
      takeFirstBy(v, 50, (flight) => flight.distance, [(flight) => flight.delay, "desc"]).sort(
        compareFlights,
      );
  }
  return row({
    name: `sortedSliceByKey, two levels, ${name} 50 of 200k flights`,
    size: 200_000,
    hasLite: true,
    input: tables.flights,
    ours: (v) =>
      sortedSliceByKey(v, startOf(v.length), startOf(v.length) + 50, [
        (flight) => flight.distance,
        { key: (flight) => flight.delay, descending: true },
      ]),
    peers,
    // remeda keeps no order among ties.
    answer: (flights) => flights.flatMap(({ distance, delay }) => [distance, delay]),
  });
}

export const rows: Row[] = [
  page("first", () => 0),
  page("middle", (length) => length >> 1),
  jobRow(
    "sortedSliceBy, all of 100k flights",
    { ...twoColumns, ours: (v) => sortedSliceBy(v, 0, Infinity, compareFlights) },
    tables.flights,
    100_000,
    true,
  ),
  range("first 100", () => [0, 100]),
  range("middle 10,000", (n) => [Math.round(n * 0.495), Math.round(n * 0.505)]),
  smallest("100 of 200k objects", items),
];
