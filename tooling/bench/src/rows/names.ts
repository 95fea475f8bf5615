// A key that is given by name, beside the function that it stands for. Both sides have met other keys of their kind.
import { toSortedByCachedKey } from "@x/cached-key";
import { comparing } from "@x/core-kernels";
import { kSmallestByKey, maxByKey } from "@x/partial-sort";
import { type Item, idsOf, items } from "../inputs.js";
import type { Row } from "../row.js";
import { job } from "../short-jobs.js";

const ways: { name: keyof Item; key(item: Item): number | string }[] = [
  { name: "score", key: (item) => item.score },
  { name: "name", key: (item) => item.name },
  { name: "group", key: (item) => item.group },
  { name: "id", key: (item) => item.id },
];

type Call = (v: Item[], key: (typeof ways)[0]["key"] | keyof Item) => Item[];

const calls: Record<string, Call> = {
  toSortedByCachedKey: (v, key) => toSortedByCachedKey(v, key),
  kSmallestByKey: (v, key) => kSmallestByKey(v, 3, key),
  maxByKey: (v, key) => [maxByKey(v, key) as Item],
  comparing: (v, key) => v.slice().sort(comparing(key)),
};

export const uses = [];
export const rows: Row[] = Object.entries(calls).flatMap(([title, call]) => {
  const rowOf = job({
    ways,
    input: items,
    ours: (v, { name }) => call(v, name),
    peers: { function: (v, { key }) => call(v, key) },
    answer: idsOf,
  });
  return [8, 100, 20_000].map((size) => ({
    ...rowOf(`${title}, by name | ${size}`, size),
    hasLite: false,
    isSlow: true,
  }));
});
