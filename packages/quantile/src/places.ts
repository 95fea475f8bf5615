// Where quantiles lie among sorted values.
import type { Between } from "./methods.js";

/** One p, or a list of them. */
export type Shares = number | number[];
export type Result = number | undefined | (number | undefined)[];

/** The ranks, in rising order, of the lower neighbour of each quantile. */
export function ranksOf(shares: Shares, count: number): number[] {
  if (typeof shares === "number") return [Math.floor((count - 1) * shares)];
  return shares.map((share) => Math.floor((count - 1) * share)).sort((a, b) => a - b);
}

/** The quantiles of `count` values, of which those at each rank and the next are where a sort would put them. */
export function resultOf(values: ArrayLike<number>, count: number, shares: Shares, between: Between): Result {
  return typeof shares === "number"
    ? valueAt(values, count, shares, between)
    : shares.map((share) => valueAt(values, count, share, between));
}

function valueAt(
  values: ArrayLike<number>,
  count: number,
  share: number,
  between: Between,
): number | undefined {
  if (!count) return undefined;
  const place = (count - 1) * share;
  const rank = Math.floor(place);
  const low = values[rank];
  return place === rank || low === values[rank + 1]
    ? low
    : between(low, values[rank + 1], place - rank, rank);
}
