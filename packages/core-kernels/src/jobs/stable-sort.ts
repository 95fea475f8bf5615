import * as accelerators from "../accelerators/index.js";
import { asAnyValues } from "../arrays/snapshot.js";
import { mergeSort } from "../sort/merge-sort.js";
import type { Comparator } from "../types.js";

/**
 * Sorts a private array stably, and returns it. If `compare` throws, that array may lose elements.
 *
 * @param given - The caller's own comparator, if `compare` wraps it.
 */
export function stablySortedBy<T>(items: T[], compare: Comparator<T>, given: unknown = compare): T[] {
  if (!accelerators.mergeSort(asAnyValues(items), compare, given)) mergeSort(items, compare);
  return items;
}
