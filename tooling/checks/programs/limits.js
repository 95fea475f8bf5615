// Makes one call that is near the engine's limit on arrays, and prints its result or the name of its error.
import { sortUnstableBy } from "@x/core-kernels";
import { runs } from "@x/dedup";
import { kSmallestBy } from "@x/partial-sort";
import { median } from "@x/quantile/lite";

const calls = {
  sortUnstableBy: () => sortUnstableBy(new Uint8Array(113e6), (a, b) => a - b).length,
  kSmallestBy: () => kSmallestBy(new Uint8Array(113e6), Infinity, (a, b) => a - b).length,
  median: () => median(new Uint8Array(120e6).fill(7, 50e6)),
  runs: () => runs(new Uint8Array(2 ** 27 + 1)).next().done,
};
try {
  console.log(JSON.stringify(calls[process.argv[2]]()));
} catch (error) {
  console.log(JSON.stringify(error.name));
}
