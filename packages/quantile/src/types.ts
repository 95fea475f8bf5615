import type { TypedArray } from "@x/core-kernels";

/** A value that has quantiles, or a missing one, which is skipped. */
export type Numeric = number | bigint | null | undefined;

/**
 * How a quantile is estimated, under NumPy's names. The first five differ only between two values; `"nearest"` takes a
 * half to the even rank. The others are Hyndman and Fan's, of which `"inverted_cdf"` is the "nearest rank" of latency
 * reports.
 */
export type Method =
  | "linear"
  | "lower"
  | "higher"
  | "midpoint"
  | "nearest"
  | "inverted_cdf"
  | "averaged_inverted_cdf"
  | "closest_observation"
  | "interpolated_inverted_cdf"
  | "hazen"
  | "weibull"
  | "median_unbiased"
  | "normal_unbiased";

/** The options of a quantile. */
export interface QuantileOptions {
  /** Default `"linear"`, as in NumPy and d3. */
  method?: Method | undefined;
}

/** The weight of each value: finite, and not negative. */
export type Weights = readonly (number | bigint)[] | TypedArray;

/** The options of a weighted quantile. */
export interface WeightedQuantileOptions {
  /** Default `"inverted_cdf"`. The other gives the mean of two values where the weights reach p of their total exactly. */
  method?: "inverted_cdf" | "averaged_inverted_cdf" | undefined;
}

/** The result for `P`: a list for a list. */
export type Quantiles<P> = P extends readonly number[] ? (number | undefined)[] : number | undefined;
