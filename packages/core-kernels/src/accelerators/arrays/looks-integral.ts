import { read } from "./generic-access.js";

/** Enough to keep nearly all other kinds of array away from a loop for integers. */
const SAMPLES = 7;

/** Whether a few scattered elements of an opened array are 32-bit integers. */
export function looksIntegral(v: unknown[]): boolean {
  for (let i = 0; i < SAMPLES; i++) {
    const value = read(v, ((i * v.length) / SAMPLES) | 0);
    if (typeof value !== "number" || (value | 0) !== value) return false;
  }
  return true;
}
