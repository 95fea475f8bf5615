// What a well-informed user would write or install, for the main job and for long input.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";

type SortByKey = <T>(rows: T[], key: (row: T) => number) => T[];

/** The radix sort of hpc-algorithms, in place, for keys of 32 bits without a sign. That package is a script with no exports. */
export const hpcSort: SortByKey = runInThisContext(
  `${readFileSync(createRequire(import.meta.url).resolve("hpc-algorithms"), "utf8")}; HpcAlgorithms.Sorting.RadixSortLsdUdtUInt32`,
);

const keys = new Int32Array(200_000);
const starts = new Int32Array(8192);

/** For whole keys that are known to be below 8,191. */
export const countingSort: SortByKey = (rows, key) => {
  const sorted = rows.slice();
  starts.fill(0);
  for (let i = 0; i < rows.length; i++) {
    keys[i] = key(rows[i]);
    starts[keys[i] + 1]++;
  }
  for (let value = 1; value < starts.length; value++) starts[value] += starts[value - 1];
  for (let i = 0; i < rows.length; i++) sorted[starts[keys[i]]++] = rows[i];
  return sorted;
};

export function sortThrough(Kind: Int32ArrayConstructor | Float64ArrayConstructor, v: number[]): number[] {
  const sorted = new Kind(v).sort();
  for (let i = 0; i < v.length; i++) v[i] = sorted[i];
  return v;
}
