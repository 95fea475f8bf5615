import type { Comparator, Key } from "@x/core-kernels";
import { arrangeBy, checkNotKey, checkResult, itself } from "@x/core-kernels/internal";
import { sliceOfStream } from "./feed.js";

/** `[start, end)` of the stable sort of `items` by `comparator`. */
export function sliceByComparator<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  comparator: Comparator<T>,
  descending = false,
): T[] {
  if (start === end) return [];
  const compare: Comparator<T> = descending ? (a, b) => comparator(b, a) : comparator;
  return sliceOfStream(items, start, end, {
    keys: [comparator.length === 1 ? checkingFirstPair(comparator) : itself],
    precedes: (keys, bound) => checkResult(compare(keys[0] as T, bound[0] as T)) < 0,
    numberSign: NaN,
    select([keys], from, to) {
      const positions = keys.map((_key, i) => i);
      // The position breaks ties, which makes the unstable kernel stable.
      const stably: Comparator<number> = (i, j) => checkResult(compare(keys[i] as T, keys[j] as T)) || i - j;
      arrangeBy(positions, from, to, stably as Comparator<unknown>);
      return positions.slice(from, to);
    },
  });
}

/** The key `itself`, which on its way shows the first two items to `checkNotKey`. */
function checkingFirstPair<T>(compare: Comparator<T>): Key<T, T> {
  let first: T;
  return (item, index) => {
    if (index === 0) first = item;
    if (index === 1) checkNotKey(compare, first, item);
    return item;
  };
}
