import { sortByCachedKey } from "@x/cached-key";
import { sort as d3Sort } from "d3-array";
import { sortBy as toolkitSortBy } from "es-toolkit";
import { inPlaceSort } from "fast-sort";
import lodash from "lodash";
import { sortBy as remedaSortBy } from "remeda";
import { type Item, idsOf, itemsNamed, randomArray } from "../inputs.js";
import { type Row, row, whole } from "../row.js";

type Key = (item: Item) => number | string;

const score: Key = (item) => item.score;
const group: Key = (item) => item.group;
const name: Key = (item) => item.name;
const byName = (a: Item, b: Item): number => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

function keySort(
  kind: string,
  target: number,
  keys: [Key, ...Key[]],
  compare: (a: Item, b: Item) => number,
  prefix = "",
): Row {
  const keyOrKeys = keys.length > 1 ? keys : keys[0];
  return row({
    name: `sortByCachedKey, 200k objects, ${kind}`,
    size: 200_000,
    target,
    input: (n, seed) => itemsNamed(n, seed, prefix),
    ours: (v) => sortByCachedKey(v, keys),
    peers: {
      native: (v) => v.sort(compare),
      lodash: (v) => lodash.sortBy(v, keys),
      "es-toolkit": (v) => toolkitSortBy(v, keys),
      remeda: (v) => remedaSortBy(v, ...keys),
      "d3-array": (v) => d3Sort(v, ...keys),
      "fast-sort": (v) => inPlaceSort(v).asc(keyOrKeys),
    },
    answer: idsOf,
  });
}

export const rows: Row[] = [
  keySort("number key", 6, [score], (a, b) => a.score - b.score),
  keySort("two number keys", 5, [group, score], (a, b) => a.group - b.group || a.score - b.score),
  keySort("string key", 3, [name], byName),
  keySort(
    "64-letter common prefix",
    1.5,
    [name],
    byName,
    "https://example.com/archive/2020/reports/quarterly/summaries/en/",
  ),
  row({
    name: "sortByCachedKey, 100 integers by String(x)",
    size: 100,
    target: 2,
    input: (n, seed) => randomArray(n, seed, (random) => (random() * 1e6) | 0),
    ours: (v) => sortByCachedKey(v, (x) => String(x)),
    peers: {
      native: (v) =>
        v.sort((a, b) => {
          const left = String(a);
          const right = String(b);
          return left < right ? -1 : left > right ? 1 : 0;
        }),
    },
    answer: whole,
  }),
];
