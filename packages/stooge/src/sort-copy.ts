import type { Slice } from "@x/core-kernels";
import { snapshotAll, writeBack } from "@x/core-kernels/internal";

interface Entry<K> {
  item: unknown;
  key: K;
}

/** Sorts `v` by the `keyOf` each element. It works on a copy, so a callback that throws leaves `v` untouched. */
export function sortCopy<K>(v: Slice, keyOf: (item: unknown) => K, compare: (a: K, b: K) => number): void {
  const before = snapshotAll<unknown>(v);
  const entries = before.map((item) => ({ item, key: keyOf(item) }));
  if (entries.length > 1) stooge(entries, 0, entries.length - 1, compare);
  const after = entries.map(({ item }) => item);
  writeBack(v, 0, before, after);
}

/**
 * Stooge sort of the positions `i` to `j`, both included. The last call must not become a loop: V8 can then keep entering the
 * function unoptimized, which takes two to five times as long.
 */
function stooge<K>(entries: Entry<K>[], i: number, j: number, compare: (a: K, b: K) => number): void {
  const first = entries[i];
  const last = entries[j];
  if (compare(first.key, last.key) > 0) {
    entries[i] = last;
    entries[j] = first;
  }
  if (j - i < 2) return;
  const third = ((j - i + 1) / 3) | 0;
  stooge(entries, i, j - third, compare);
  stooge(entries, i + third, j, compare);
  stooge(entries, i, j - third, compare);
}
