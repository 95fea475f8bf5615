import { kSmallestByKey, partialSort, sortedSliceByKey } from "@x/partial-sort";
import type { Flight } from "@x/testkit/datasets";
import quickselect from "quickselect";
import { takeFirstBy } from "remeda";
import { type Job, twoColumns } from "../first/jobs.js";
import { arrangedRange, float64s, type Item, idsOf, items } from "../inputs.js";
import { tables } from "../real-rows.js";
import { jobRow, type Row, row } from "../row.js";

const score = (item: Item): number => item.score;

function range(name: string, bounds: (length: number) => [number, number]): Row {
  return row({
    name: `partialSort, ${name} of 1M Float64Array`,
    size: 1_000_000,
    hasLite: true,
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

function page(name: string, startOf: (length: number) => number): Row {
  const job: Job<Flight> = {
    ours: (v) =>
      sortedSliceByKey(v, startOf(v.length), startOf(v.length) + 50, [
        (flight) => flight.distance,
        { key: (flight) => flight.delay, descending: true },
      ]),
    peer: (v) => twoColumns.peer(v).slice(startOf(v.length), startOf(v.length) + 50),
  };
  return jobRow(
    `sortedSliceByKey, two levels, ${name} 50 of 200k flights`,
    job,
    tables.flights,
    200_000,
    true,
  );
}

export const rows: Row[] = [
  page("first", () => 0),
  page("middle", (length) => length >> 1),
  range("first 100", () => [0, 100]),
  range("middle 10,000", (n) => [Math.round(n * 0.495), Math.round(n * 0.505)]),
  smallest("100 of 200k objects", items),
];
