// Sorts ever longer arrays, and prints whether all came out sorted.
import { toSortedByCachedKey } from "@x/cached-key";
import { sortUnstable } from "@x/core-kernels";

let isRight = true;
for (const n of [40_000, 100_000, 300_000, 1_000_000]) {
  const values = Array.from({ length: n }, (_, i) => ((i * 7919) % n) + 0.5);
  const results = [
    toSortedByCachedKey(values, (x) => x),
    toSortedByCachedKey(values, (x) => `${1e7 + x}`),
    sortUnstable(Float64Array.from(values)),
    sortUnstable(values),
  ];
  isRight &&= results.every((sorted) => sorted.every((x, i) => x === i + 0.5));
}
console.log(String(isRight));
