/** A value that has quantiles, or a missing one, which is skipped. */
export type Numeric = number | bigint | null | undefined;

/** What a quantile between two values is, under NumPy's names. `"nearest"` takes a half to the even rank. */
export type Method = "linear" | "lower" | "higher" | "midpoint" | "nearest";

/** The options of a quantile. */
export interface QuantileOptions {
  /** Default `"linear"`, as in NumPy and d3. */
  method?: Method | undefined;
}
