import type { Table } from "../store.js";
import { comparisons } from "./comparisons.js";
import { coldStart, peakMemory } from "./first-calls.js";
import { rust } from "./rust.js";
import { sizes } from "./sizes.js";

/** Measurements other than a race against npm peers. With `smoke` they use small input. */
export const probes: Record<string, (smoke: boolean) => Table | Promise<Table>> = {
  comparisons,
  cold: coldStart,
  memory: peakMemory,
  rust,
  sizes,
};
