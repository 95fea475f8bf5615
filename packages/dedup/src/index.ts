export type { Key, KeyName, KeyOrder, Slice } from "@x/core-kernels";
export { dedup, dedupBy, dedupByKey } from "./dedup.js";
export { dedupIter, dedupIterBy, dedupIterByKey } from "./dedup-iter.js";
export { partitionDedup, partitionDedupBy, partitionDedupByKey } from "./partition-dedup.js";
export { runs, runsBy, runsByKey } from "./runs.js";
export type { Deduped, Same } from "./types.js";
