import type { Sift } from "./sift.js";

/** The same for a key that is given by name. An engine reads a property fast only where it has seen no other name. */
export const siftByName: Sift<string> = (items, name, numberSign, limit, cursor) => {
  for (let i = cursor.next; i < items.length; i++) {
    const item = items[i] as Record<string, unknown> | null | undefined;
    // Not `item?.[name]`, for which V8 would box every double.
    if (item === null || item === undefined) cursor.key = undefined;
    else {
      const value = item[name];
      if (typeof value === "number" && numberSign * value >= limit) continue;
      cursor.key = value;
    }
    cursor.next = i + 1;
    cursor.item = item;
    return true;
  }
  return false;
};
