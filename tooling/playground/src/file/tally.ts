export function countOf<T>(values: T[], wanted: T): number {
  return values.filter((value) => value === wanted).length;
}

/** The first of those that occur most often. */
export function mostCommon<T>(values: T[]): T {
  return values.reduce(
    (best, value) => (countOf(values, value) > countOf(values, best) ? value : best),
    values[0],
  );
}
