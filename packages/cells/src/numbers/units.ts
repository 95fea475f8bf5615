import { reject } from "@x/core-kernels/internal/lite";
import { typedText } from "../text/scanner.js";

/** What a suffix multiplies by. A power of ten is kept as its exponent, which rounds nothing. */
export interface Unit {
  exponent: number;
  factor: number;
}

function unitOf(factor: number): Unit {
  const exponent = Math.round(Math.log10(factor));
  return Number(`1e${exponent}`) === factor ? { exponent, factor: 1 } : { exponent: 0, factor };
}

/** Gives the unit of a suffix: that very one; or for a suffix that is all in one case, the only one that differs from it in case. */
export function unitsOf(factors: object): (suffix: string) => Unit | undefined {
  if (typeof factors !== "object" || !factors || Symbol.iterator in factors)
    reject("units", "an object like { kB: 1000 }", factors);
  const exact = new Map<string, Unit>();
  const loose = new Map<string, Unit | undefined>();
  for (const [name, factor] of Object.entries(factors)) {
    if (!Number.isFinite(factor)) reject(`units.${name}`, "a finite number", factor);
    const suffix = typedText(name);
    const folded = suffix.toLowerCase();
    exact.set(suffix, unitOf(factor));
    loose.set(folded, loose.has(folded) ? undefined : unitOf(factor));
  }
  return (suffix) => {
    const folded = suffix.toLowerCase();
    const isInOneCase = suffix === folded || suffix === suffix.toUpperCase();
    return exact.get(suffix) ?? (isInOneCase ? loose.get(folded) : undefined);
  };
}
