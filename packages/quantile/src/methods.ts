// Each method gives the place of the p-quantile among n sorted values. Places count from 0 and may lie outside the values;
// between two, the quantile is interpolated. The last eight are from Hyndman and Fan, "Sample Quantiles in Statistical
// Packages" (1996).
import type { Method } from "./types.js";

export type PlaceOf = (n: number, p: number) => number;

function roundToEven(x: number): number {
  return x % 2 === 0.5 ? x - 0.5 : Math.round(x);
}

/** The same whole number, or the middle between two. */
function midway(x: number): number {
  return (Math.floor(x) + Math.ceil(x)) / 2;
}

/** `n * p` for the methods that jump. Within rounding error of a multiple of a half, it is that: 100 * 0.07 is 7. */
function countUpTo(n: number, p: number): number {
  const jump = Math.round(2 * n * p) / 2;
  return Math.abs(n * p - jump) <= 4 * Number.EPSILON * n ? jump : n * p;
}

export const methods: Record<Method, PlaceOf> = {
  linear: (n, p) => (n - 1) * p,
  lower: (n, p) => Math.floor((n - 1) * p),
  higher: (n, p) => Math.ceil((n - 1) * p),
  midpoint: (n, p) => midway((n - 1) * p),
  nearest: (n, p) => roundToEven((n - 1) * p),
  inverted_cdf: (n, p) => Math.ceil(countUpTo(n, p)) - 1,
  averaged_inverted_cdf: (n, p) => midway(countUpTo(n, p)) - 0.5,
  closest_observation: (n, p) => roundToEven(countUpTo(n, p)) - 1,
  interpolated_inverted_cdf: (n, p) => n * p - 1,
  hazen: (n, p) => n * p - 0.5,
  weibull: (n, p) => (n + 1) * p - 1,
  // Thirds are taken last, so that the median's place is exact.
  median_unbiased: (n, p) => ((3 * n + 1) * p - 2) / 3,
  normal_unbiased: (n, p) => (n + 0.25) * p - 0.625,
};
