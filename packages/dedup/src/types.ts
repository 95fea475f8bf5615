import type { Rules } from "@x/core-kernels/internal";

/** Whether `current` repeats `kept`, the last element that was kept. It may merge `current` into `kept`. */
export type Same<T> = (current: T, kept: T) => boolean;

/** What `dedup` returns: an array as it is, and a typed array as its `subarray` gives it. */
export type Deduped<V> = V extends { subarray(start: number, end: number): infer Part } ? Part : V;

/** The rules for repeats, where a key of any type needs no `compare`. */
export interface Matching extends Rules<unknown, number | bigint, false> {}
