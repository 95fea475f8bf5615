import type { Row } from "./row.js";

export interface Suite {
  rows: Row[];
  /** The packages that a used process has called. By default, the one that the suite is named after. */
  uses?: string[];
}

/** Loaded on demand, so that a process holds only the peers of its own row. */
export const suites: Record<string, () => Promise<Suite>> = {
  short: () => import("./rows/short.js"),
  alone: () => import("./rows/alone.js"),
  names: () => import("./rows/names.js"),
  lengths: () => import("./rows/lengths.js"),
  sweep: () => import("./rows/sweep.js"),
  "core-kernels": () => import("./rows/core-kernels.js"),
  guests: () => import("./rows/guests.js"),
  "partial-sort": () => import("./rows/partial-sort.js"),
  "cached-key": () => import("./rows/cached-key.js"),
  collation: () => import("./rows/collation.js"),
  cells: () => import("./rows/cells.js"),
  quantile: () => import("./rows/quantile.js"),
  sorted: () => import("./rows/sorted.js"),
  "is-sorted": () => import("./rows/is-sorted.js"),
  dedup: () => import("./rows/dedup.js"),
  chunk: () => import("./rows/chunk.js"),
  cliffs: () => import("./rows/cliffs.js"),
};
