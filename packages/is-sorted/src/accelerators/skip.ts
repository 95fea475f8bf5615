// Each returns the first index from `from` on whose element it cannot pass as in order with the one before.
// Unlike `v[i]`, `v.at(i)` never converts a caller's array, and V8 inlines it for up to four kinds of them.

export type Skip = (v: unknown[], from: number, descending: boolean, strict: boolean) => number;

export function skipNumbers(v: unknown[], from: number, descending: boolean, strict: boolean): number {
  const sign = descending ? -1 : 1;
  const first = v.at(from - 1);
  let previous = typeof first === "number" ? sign * first : NaN;
  let i = from;
  for (; i < v.length; i++) {
    const value = v.at(i >>> 0);
    if (typeof value !== "number" || !(strict ? previous < sign * value : previous <= sign * value)) break;
    previous = sign * value;
  }
  return i;
}

export function skipStrings(v: unknown[], from: number, descending: boolean, strict: boolean): number {
  let previous = v.at(from - 1);
  let i = from;
  for (; i < v.length; i++) {
    const value = v.at(i >>> 0);
    if (typeof value !== "string" || typeof previous !== "string") break;
    const lower = descending ? value : previous;
    const upper = descending ? previous : value;
    if (!(strict ? lower < upper : lower <= upper)) break;
    previous = value;
  }
  return i;
}
