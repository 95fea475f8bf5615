import type { Key } from "@x/core-kernels";

/** Calls `key` on each item, and offers all but those whose key is a number at or past what `offer` last returned. */
export type Sift = <T>(
  items: T[],
  key: Key<T, unknown>,
  numberSign: number,
  offer: (item: T, key: unknown) => number,
) => void;

export const sifts: Sift[] = [
  (items, key, numberSign, offer) => {
    let limit = NaN;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      const value = key(item, i);
      if (!(typeof value === "number" && numberSign * value >= limit)) limit = +offer(item, value);
    }
  },
];
