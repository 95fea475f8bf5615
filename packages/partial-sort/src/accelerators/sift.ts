import type { KeyFunction } from "@x/core-kernels/internal";

/** A walk through an array: the index to go on from, and the item and key that it last stopped at. */
export interface Cursor {
  next: number;
  item: unknown;
  key: unknown;
}

/**
 * Moves `cursor` to the next item whose key is not a number at or past `limit`. False if there is none.
 * Since it calls nothing but `key`, an engine optimizes it once and early.
 */
export type Sift<K> = (
  items: unknown[],
  key: K,
  numberSign: number,
  limit: number,
  cursor: Cursor,
) => boolean;

export const sift: Sift<KeyFunction> = (items, key, numberSign, limit, cursor) => {
  for (let i = cursor.next; i < items.length; i++) {
    const item = items[i];
    const value = key(item);
    if (typeof value === "number" && numberSign * value >= limit) continue;
    cursor.next = i + 1;
    cursor.item = item;
    cursor.key = value;
    return true;
  }
  return false;
};
