import { reject } from "@x/core-kernels/internal/lite";
import { asTyped } from "./typed-text.js";

/** Gives the factor of a suffix: of that very one, or else of the only one that differs from it in case. */
export function factorsOf(units: object): (suffix: string) => number | undefined {
  if (typeof units !== "object" || !units || Symbol.iterator in units)
    reject("units", "an object like { kB: 1000 }", units);
  const exact = new Map<string, number>();
  const loose = new Map<string, number | undefined>();
  for (const [unit, factor] of Object.entries(units)) {
    if (!Number.isFinite(factor)) reject(`units.${unit}`, "a finite number", factor);
    const folded = asTyped(unit).toLowerCase();
    exact.set(asTyped(unit), factor);
    loose.set(folded, loose.has(folded) ? undefined : factor);
  }
  return (suffix) => exact.get(suffix) ?? loose.get(suffix.toLowerCase());
}
