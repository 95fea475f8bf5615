export type { Key, KeyName } from "@x/core-kernels";
export { median, medianByKey } from "./median.js";
export { quantile, quantileByKey } from "./quantile.js";
export type { Method, Numeric, QuantileOptions } from "./types.js";
