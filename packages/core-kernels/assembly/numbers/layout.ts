// The fixed part of memory, in bytes. src/accelerators/numbers/kernel.ts repeats the addresses that it needs.

/** Sixteen shuffles, one for each outcome of comparing a vector with the pivot. */
export const SHUFFLES: usize = 0;
/** The value that the block kernels compare with. */
export const PIVOT: usize = 256;
/** Elements that the partition or the small sort has set aside. */
export const ASIDE: usize = 512;
/** The small sort's rank of each element. */
export const RANKS: usize = 1536;
/** How often the small sort has met each rank. */
export const SEEN: usize = 1792;
/** The radix sort's histogram. */
export const COUNTS: usize = 4096;
/** Where the buckets end, for each split of the radix sort that is under way. */
export const BUCKET_ENDS: usize = 69632;
/**
 * The elements, followed by the scratch of the radix sort. It is in the middle of a 4 KiB page,
 * since long typed arrays start near the start of one, and a copy between such near offsets can take five times as long.
 */
export const DATA: usize = 108544;
