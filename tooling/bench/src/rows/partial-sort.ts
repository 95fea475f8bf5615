import { runInThisContext } from "node:vm";
import { kSmallestByKey, partialSort } from "@x/partial-sort";
import quickselect from "quickselect";
import { takeFirstBy } from "remeda";
import { arrangedRange, float64s, type Item, idsOf, items } from "../inputs.js";
import { type Row, row } from "../row.js";

const score = (item: Item): number => item.score;
/** Enough to take every loop that the library keeps for a key of its own. */
const otherKeys = Array.from({ length: 15 }, (_, i): typeof score =>
  runInThisContext(`(item) => item.id + ${i}`),
);

function range(name: string, target: number, bounds: (length: number) => [number, number]): Row {
  return row({
    name: `partialSort, ${name} of 1M Float64Array`,
    size: 1_000_000,
    target,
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

function smallest(name: string, input: (n: number, seed: number) => Item[], target?: number): Row {
  return row({
    name: `kSmallestByKey, ${name}`,
    size: 200_000,
    target,
    input,
    ours: (v) => kSmallestByKey(v, 100, score),
    peers: { remeda: (v) => takeFirstBy(v, 100, score).sort((a, b) => a.score - b.score) },
    answer: idsOf,
  });
}

export const rows: Row[] = [
  range("first 100", 1.5, () => [0, 100]),
  range("middle 10,000", 3, (n) => [Math.round(n * 0.495), Math.round(n * 0.505)]),
  smallest("100 of 200k objects", items, 1),
  smallest("the same, after 15 other keys on long arrays", (n, seed) => {
    const v = items(n, seed);
    for (const key of otherKeys) kSmallestByKey(v.slice(0, 10_000), 1, key);
    return v;
  }),
];
