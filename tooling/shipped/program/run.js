import { checks as cachedKey } from "./checks/cached-key.js";
import { checks as cells } from "./checks/cells.js";
import { checks as chunk } from "./checks/chunk.js";
import { checks as core } from "./checks/core-kernels.js";
import { checks as dedup } from "./checks/dedup.js";
import { checks as others } from "./checks/others.js";
import { checks as partialSort } from "./checks/partial-sort.js";
import { checks as sorted } from "./checks/sorted.js";
import { sampleOf } from "./samples.js";

/** By the name of an export: a function of all exports, a sample and the sizes, which throws if something is wrong. */
const checks = { ...core, ...cachedKey, ...partialSort, ...sorted, ...dedup, ...cells, ...chunk, ...others };

/** A short input and a long one. The long one is past every threshold of an accelerator. */
export const SIZES = [
  { length: 7, typedLength: 7, managedLength: 7 },
  { length: 9000, typedLength: 70_000, managedLength: 40_000 },
];

/** Runs the check of each of `names` among the exports `x`, and lists what went wrong. An export without one does. */
export async function faultsOf(x, names, sizes) {
  const faults = [];
  for (const size of sizes) {
    const sample = sampleOf(size.length);
    for (const name of names) {
      try {
        await checks[name](x, sample, size);
      } catch (error) {
        faults.push(`${name} of ${size.length}: ${error}`);
      }
    }
  }
  return faults;
}
