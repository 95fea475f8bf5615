import type { Key } from "@x/core-kernels";

/** A walk through an array: the index to go on from, and the item and key that it last stopped at. */
export interface Cursor<T> {
  next: number;
  item: T | undefined;
  key: unknown;
}

/**
 * Moves `cursor` to the next item whose key is not a number past `limit` or, unless it `keepsTies`, at it.
 * False if there is none.
 * A key that has a `name` is read here, where the engine sees no other name.
 * Since it calls nothing but `key`, an engine optimizes it once and early.
 */
export type Sift = <T>(
  items: T[],
  key: Key<T, unknown>,
  name: string | undefined,
  numberSign: number,
  limit: number,
  keepsTies: boolean,
  cursor: Cursor<T>,
) => boolean;

export const sifts: Sift[] = [
  (items, key, name, numberSign, limit, keepsTies, cursor) => {
    for (let i = cursor.next; i < items.length; i++) {
      const item = items[i];
      const value = name === undefined ? key(item, i) : (item as Record<string, unknown>)?.[name];
      if (typeof value === "number") {
        const number = numberSign * value;
        if (number > limit || (number === limit && !keepsTies)) continue;
      }
      cursor.next = i + 1;
      cursor.item = item;
      cursor.key = value;
      return true;
    }
    return false;
  },
];
