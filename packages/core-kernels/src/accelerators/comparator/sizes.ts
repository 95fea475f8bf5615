/** 64 KiB of references: constant extra memory, and small enough to be allocated as a young object. */
export const WINDOW_LENGTH = 8192;

/** A distribution has this many buckets, and samples `OVERSAMPLING` elements for each. Both are powers of two. */
export const BUCKETS = 128;
export const OVERSAMPLING = 4;
export const SAMPLE_SIZE: number = BUCKETS * OVERSAMPLING;
