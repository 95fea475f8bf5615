export type { Key, Name } from "@x/core-kernels";
export { median, medianByKey } from "./median.js";
export { quantile, quantileByKey } from "./quantile.js";
export type { Method, Numeric, QuantileOptions, WeightedQuantileOptions } from "./types.js";
export { weightedQuantile } from "./weighted-quantile.js";
