export type { Key, KeyOrder, Keys, Name, Slice } from "@x/core-kernels";
export { dedup, dedupBy, dedupByKey } from "./dedup.js";
export { dedupAsync, dedupAsyncBy, dedupAsyncByKey } from "./dedup-async.js";
export { dedupIter, dedupIterBy, dedupIterByKey } from "./dedup-iter.js";
export { partitionDedup, partitionDedupBy, partitionDedupByKey } from "./partition-dedup.js";
export { runs, runsBy, runsByKey } from "./runs.js";
export { runsAsync, runsAsyncBy, runsAsyncByKey } from "./runs-async.js";
export type { Deduped, RepeatKeys, Same } from "./types.js";
