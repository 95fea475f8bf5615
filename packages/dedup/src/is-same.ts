import { checkDepth, isDate, isTuple } from "@x/core-kernels/internal";

/** Whether two values are identical or tie in natural order. Objects outside it compare by identity. */
export function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (typeof a === "object" || typeof b === "object") {
    if (isTuple(a) && isTuple(b)) {
      checkDepth(depth);
      let i = 0;
      while (a.length === b.length && i < a.length && isSame(a[i], b[i], depth + 1)) i++;
      return i === a.length && i === b.length;
    }
    // An invalid date ties with NaN, but a valid one with no number.
    if (isDate(a)) return Object.is(a.getTime(), isDate(b) ? b.getTime() : Number.isNaN(b) && b);
    return isDate(b) && isSame(b, a);
  }
  if (typeof a === "bigint") return Number.isInteger(b) && a === BigInt(b as number);
  return typeof b === "bigint" ? isSame(b, a) : Object.is(a, b);
}
