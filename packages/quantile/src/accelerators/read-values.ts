import { itself, type KeyFunction } from "@x/core-kernels/internal";
import { toNumber } from "../values.js";

/**
 * Writes the keys that are not missing to `doubles`, and returns their count.
 * Unlike `items[i]`, `at` never converts a caller's array, and V8 inlines it for up to four kinds of them.
 */
export function readValues<T>(items: T[], key: KeyFunction, doubles: Float64Array): number {
  let count = 0;
  for (let i = 0; i < doubles.length; i++) {
    const value = key === itself ? items.at(i) : key(items.at(i) as T);
    const number = typeof value === "number" ? value : toNumber(value, i);
    if (!Number.isNaN(number)) doubles[count++] = number;
  }
  return count;
}
