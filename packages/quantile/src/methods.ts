import type { Method } from "./types.js";

/** The value at `fraction`, between 0 and 1, of the way from `low` at `rank` to a greater `high` at the next. */
export type Between = (low: number, high: number, fraction: number, rank: number) => number;

/** Never falls as `fraction` grows, and never passes `high`. */
function interpolate(low: number, high: number, fraction: number): number {
  if (low === -Infinity) return high === Infinity && fraction > 0.5 ? high : low;
  if (high === Infinity) return high;
  // The distance between two finite numbers may overflow, but half of it cannot.
  const scale = high - low === Infinity ? 2 : 1;
  return Math.min(scale * (low / scale + (high / scale - low / scale) * fraction), high);
}

export const methods: Record<Method, Between> = {
  linear: interpolate,
  lower: (low) => low,
  higher: (_low, high) => high,
  midpoint: (low, high) => interpolate(low, high, 0.5),
  nearest: (low, high, fraction, rank) =>
    fraction > 0.5 || (fraction === 0.5 && rank % 2 === 1) ? high : low,
};
