// Where quantiles lie among sorted values.
import type { PlaceOf } from "./methods.js";

/** One p, or a list of them. */
export type Shares = number | number[];
export type Result = number | undefined | (number | undefined)[];

function placeWithin(count: number, share: number, method: PlaceOf): number {
  return Math.max(0, Math.min(method(count, share), count - 1));
}

/** The ranks, in rising order, of the lower neighbour of each quantile. */
export function ranksOf(shares: Shares, count: number, method: PlaceOf): number[] {
  if (typeof shares === "number") return [Math.floor(placeWithin(count, shares, method))];
  return shares.map((share) => Math.floor(placeWithin(count, share, method))).sort((a, b) => a - b);
}

/** The quantiles of `count` values, of which those at each rank and the next are where a sort would put them. */
export function resultOf(values: ArrayLike<number>, count: number, shares: Shares, method: PlaceOf): Result {
  return typeof shares === "number"
    ? valueAt(values, count, shares, method)
    : shares.map((share) => valueAt(values, count, share, method));
}

function valueAt(
  values: ArrayLike<number>,
  count: number,
  share: number,
  method: PlaceOf,
): number | undefined {
  if (!count) return undefined;
  const place = placeWithin(count, share, method);
  const rank = Math.floor(place);
  const low = values[rank];
  return place === rank ? low : interpolate(low, values[rank + 1], place - rank);
}

/** Never falls as `fraction` grows, and never passes `high`. */
export function interpolate(low: number, high: number, fraction: number): number {
  if (low === high) return low;
  if (low === -Infinity) return high === Infinity && fraction > 0.5 ? high : low;
  if (high === Infinity) return high;
  // The distance between two finite numbers may overflow, but half of it cannot.
  const scale = high - low === Infinity ? 2 : 1;
  return Math.min(scale * (low / scale + (high / scale - low / scale) * fraction), high);
}
