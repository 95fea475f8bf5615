/** 64 KiB of references: constant extra memory, and small enough to be allocated as a young object. */
export const WINDOW_LENGTH = 8192;

/** A distribution has `2 ** BUCKET_BITS` buckets, and samples `2 ** OVERSAMPLING_BITS` elements for each. */
export const BUCKET_BITS = 7;
export const OVERSAMPLING_BITS = 2;
