// Each copy of this module serves one type of key.
import { overwrite } from "../arrays/overwrite.js";
import { rearrange } from "../columns/permute.js";

/** Sorts `v`, of which `items` is a snapshot, stably: by binary insertion after the first run. */
export function insertByKey<K extends number | string>(
  v: unknown[],
  items: unknown[],
  keys: K[],
  descending: boolean,
): void {
  const { length } = keys;
  const falling = isBefore(keys[1], keys[0], descending);
  let end = 2;
  while (end < length && isBefore(keys[end], keys[end - 1], descending) === falling) end++;
  if (end === length) {
    if (falling) rearrange(v, "reverse");
    return;
  }
  for (let i = falling ? 1 : end; i < length; i++) {
    const key = keys[i];
    const item = items[i];
    let place = 0;
    // Each key of a falling run goes to the front.
    for (let hi = i < end ? 0 : i; place < hi; ) {
      const mid = (place + hi) >> 1;
      if (isBefore(key, keys[mid], descending)) hi = mid;
      else place = mid + 1;
    }
    for (let gap = i; gap > place; gap--) {
      keys[gap] = keys[gap - 1];
      items[gap] = items[gap - 1];
    }
    keys[place] = key;
    items[place] = item;
  }
  overwrite(v, 0, items);
}

function isBefore<K>(a: K, b: K, descending: boolean): boolean {
  return descending ? b < a : a < b;
}
