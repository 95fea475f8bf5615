import type { Slice } from "@x/core-kernels";
import {
  type CheckedLevel,
  compareInOrder,
  compareKeys,
  isFrozen,
  rejectFrozen,
  swap,
} from "@x/core-kernels/internal";
import { stooge } from "./recursion.js";

/** Sorts `v` by `keys`, a private array with the keys of each element, one for each of `levels`. */
export function sortByKeys(v: Slice, keys: unknown[][], levels: CheckedLevel[]): void {
  // Comparing a key with itself finds any unsortable part of it before the first write.
  levels.forEach(({ order }, depth) => {
    if (!order.compare && keys.length > 1)
      for (const key of keys) compareInOrder(key[depth], key[depth], order);
  });
  const orderByKeys = (i: number, j: number): boolean => {
    if (!(compareKeys(levels, keys[i], keys[j]) > 0)) return false;
    if (isFrozen(v)) rejectFrozen(v);
    swap(v, i, j);
    swap(keys, i, j);
    return true;
  };
  stooge(0, keys.length - 1, orderByKeys);
}
