import type { Slice } from "@x/core-kernels";
import { snapshotAll, writeBack } from "@x/core-kernels/internal";
import { stooge } from "./recursion.js";

/** Sorts `v` by the `keyOf` each element. It works on a copy, so a callback that throws leaves `v` untouched. */
export function sortCopy<K>(v: Slice, keyOf: (item: unknown) => K, compare: (a: K, b: K) => number): void {
  const before = snapshotAll<unknown>(v);
  const after = before.slice();
  const keys = before.map((item) => keyOf(item));
  stooge(0, keys.length - 1, (i, j) => {
    if (compare(keys[i], keys[j]) <= 0) return;
    [keys[i], keys[j]] = [keys[j], keys[i]];
    [after[i], after[j]] = [after[j], after[i]];
  });
  writeBack(v, 0, before, after);
}
