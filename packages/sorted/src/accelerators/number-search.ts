// Searches among rising numbers with no call, as `bisect` does. `NaN` is after every target.

/** Gives up on meeting any other value. Unlike `v[i]`, `v.at(i)` never converts a caller's array, and V8 inlines it for up to four kinds of them. */
export function searchArray(v: unknown[], target: number, pastTies: boolean): number | undefined {
  if (v.at !== Array.prototype.at) return undefined;
  let lo = 0;
  for (let hi = v.length; lo < hi; ) {
    const mid = lo + ((hi - lo) >>> 1);
    const value = v.at(mid >>> 0);
    if (typeof value !== "number") return undefined;
    if (pastTies ? value <= target : value < target) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

/** Each copy of this module meets one kind of typed array. */
export function searchLanes(v: ArrayLike<number>, target: number, pastTies: boolean): number {
  let lo = 0;
  for (let hi = v.length; lo < hi; ) {
    const mid = lo + Math.floor((hi - lo) / 2);
    if (pastTies ? v[mid] <= target : v[mid] < target) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}
