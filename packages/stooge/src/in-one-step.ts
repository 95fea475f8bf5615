import type { Slice } from "@x/core-kernels";
import { isFrozen, isManaged, snapshotRange } from "@x/core-kernels/internal";

/**
 * Lets `work` swap the elements of `v`. Where `v` is managed, it gets a copy, and the owner sees one change.
 * No array that a stooge sort can finish is too long for one `splice`.
 */
export function inOneStep<V extends Slice>(v: V, work: (elements: V) => void): void {
  const copy = isManaged(v) && !isFrozen(v) ? snapshotRange(v, 0, v.length) : undefined;
  work((copy ?? v) as V);
  if (copy?.some((item, i) => !Object.is(item, v[i]))) {
    (v as unknown[]).splice(0, copy.length, ...copy);
  }
}
