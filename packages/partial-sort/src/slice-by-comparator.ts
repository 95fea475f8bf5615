import type { Comparator } from "@x/core-kernels";
import { arrangeBy, checkResult, itself } from "@x/core-kernels/internal";
import { sliceOfStream } from "./shortlist.js";

/** `[start, end)` of the stable sort of `items` by `compare`. */
export function sliceByComparator<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  compare: Comparator<T>,
): T[] {
  if (start === end) return [];
  return sliceOfStream(items, start, end, {
    key: itself,
    precedes: (item, bound) => checkResult(compare(item as T, bound as T)) < 0,
    numberSign: NaN,
    select(keys, from, to) {
      const positions = keys.map((_key, i) => i);
      // The position breaks ties, which makes the unstable kernel stable.
      const stably: Comparator<number> = (i, j) => checkResult(compare(keys[i] as T, keys[j] as T)) || i - j;
      arrangeBy(positions, from, to, stably as Comparator<unknown>);
      return positions;
    },
  });
}
