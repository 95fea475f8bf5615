// A second long array would cost a page fault for every 4 KiB. Short copies come from memory that is warm, and stay in cache.

const PAGE_BITS = 13;
const PAGE_LENGTH = 1 << PAGE_BITS;

/** Gives a private array the order of `positions`. */
export function permute(items: unknown[], positions: Uint32Array): void {
  const pages: unknown[][] = [];
  for (let from = 0; from < items.length; from += PAGE_LENGTH)
    pages.push(items.slice(from, from + PAGE_LENGTH));
  for (let i = 0; i < items.length; i++) {
    const position = positions[i];
    items[i] = pages[position >>> PAGE_BITS][position & (PAGE_LENGTH - 1)];
  }
}
