import { checkIterable, checkSlice, isSlice, isTyped, reject, snapshot } from "@x/core-kernels/internal";
import { checkMethod, checkShares } from "./options.js";
import { interpolate } from "./places.js";
import type { Numeric, Quantiles, WeightedQuantileOptions, Weights } from "./types.js";
import { toNumber } from "./values.js";

/**
 * The least value at which the weights, in the order of their values, add up to p of their total. Missing values and
 * those of weight 0 do not count; with no others the result is `undefined`. O(n log n).
 *
 * @param items - An array or other iterable of numbers or bigints. Missing values are skipped.
 * @param p - A share from 0 to 1, where the median is 0.5. For a list of them, the result is a list in the same
 * order.
 * @param weights - An array or a typed array with the weight of each item: finite, and not negative.
 * @param options - `{ method }`: `"inverted_cdf"`, the default, or `"averaged_inverted_cdf"`, which gives the mean
 * of two values where the weights reach p exactly.
 * @throws `RangeError` for a p outside 0 to 1, for weights of another length, or for one that is negative or not finite;
 * `TypeError` for a value that is no number, or a bad argument.
 * @example
 * ```ts
 * import { weightedQuantile } from "@x/quantile";
 *
 * weightedQuantile([1, 2, 9], 0.5, [1, 1, 5]); // => 9
 * ```
 */
export function weightedQuantile<P extends number | readonly number[] = number>(
  items: Iterable<Numeric>,
  p: P,
  weights: Weights,
  options?: WeightedQuantileOptions,
): Quantiles<P> {
  checkIterable(items);
  const shares = checkShares(p);
  if (!isSlice(weights)) reject("weights", "an array or a typed array", weights);
  const isAveraged = checkMethod(options, ["inverted_cdf", "averaged_inverted_cdf"]) !== "inverted_cdf";
  const [present, counted] = pairsThatCount(
    isTyped(items) ? checkSlice(items) : snapshot(items),
    checkSlice(weights),
  );
  const [values, sums] = cumulativeWeights(present, counted);
  const last = values.length - 1;
  const total = sums[last];
  const tolerance = toleranceOf(counted, total);
  const reached = sums.map((sum) => sum / total);
  const valueAt = (share: number): number | undefined => {
    const slack = tolerance * share;
    const at = share === 1 ? last : firstNotBelow(reached, share - slack);
    const isExact = isAveraged && share > 0 && at < last && reached[at] <= share + slack;
    return isExact ? interpolate(values[at], values[at + 1], 0.5) : values[at];
  };
  return (typeof shares === "number" ? valueAt(shares) : shares.map(valueAt)) as Quantiles<P>;
}

/** Past this total, the rounding error of a share can hide a difference between whole weights. */
const LARGE_TOTAL = 2 ** 32;

/**
 * A share of the total within rounding error of p is on it, as a position is in `quantile`. But large weights that add up
 * exactly are taken at their word.
 */
function toleranceOf(weights: Float64Array, total: number): number {
  const isExact =
    total > LARGE_TOTAL && total <= 2 ** 53 && weights.every((weight) => total - (total - weight) === weight);
  return isExact ? 0 : 4 * Number.EPSILON;
}

/** The values that are not missing and have weight, and their weights. */
function pairsThatCount(
  items: ArrayLike<unknown>,
  weights: ArrayLike<unknown>,
): [Float64Array, Float64Array] {
  const { length } = items;
  if (weights.length !== length)
    reject("weights.length", `${length}, as that of items`, weights.length, RangeError);
  const values = new Float64Array(length);
  const kept = new Float64Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    const given = weights[i];
    if (typeof given !== "number" && typeof given !== "bigint") reject(`weights[${i}]`, "a number", given);
    const weight = toNumber(given, i);
    if (!(weight >= 0 && weight < Infinity))
      reject(`weights[${i}]`, "finite and not negative", given, RangeError);
    values[count] = toNumber(items[i], i);
    if (weight && !Number.isNaN(values[count])) kept[count++] = weight;
  }
  return [values.subarray(0, count), kept.subarray(0, count)];
}

/** The values in rising order, and for each the sum of the weights up to it. The built-in sort needs no comparator for that. */
function cumulativeWeights(values: Float64Array, weights: Float64Array): [Float64Array, Float64Array] {
  const sorted = values.slice().sort();
  const sums = new Float64Array(values.length);
  const ties = new Uint32Array(values.length);
  // A power of two changes no share, and keeps the total finite.
  const scale = weights.some((weight) => weight > 1e290) ? 2 ** -64 : 1;
  for (let i = 0; i < values.length; i++) {
    const first = firstNotBelow(sorted, values[i]);
    sums[first + ties[first]++] = scale * weights[i];
  }
  // Kahan's summation, so that a million weights of 0.1 still reach their half exactly.
  for (let i = 0, sum = 0, excess = 0; i < sums.length; i++) {
    const term = sums[i] - excess;
    const next = sum + term;
    excess = next - sum - term;
    sums[i] = sum = next;
  }
  return [sorted, sums];
}

function firstNotBelow(rising: Float64Array, bound: number): number {
  let lo = 0;
  for (let hi = rising.length; lo < hi; ) {
    const mid = (lo + hi) >>> 1;
    if (rising[mid] < bound) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}
