import type { Comparator, Key, Order } from "@x/core-kernels";

/** Whether `current` repeats `kept`, the last element that was kept. It may merge `current` into `kept`. */
export type Same<T> = (current: T, kept: T) => boolean;

/** What `dedup` returns: an array as it is, and a typed array as its `subarray` gives it. */
export type Deduped<V> = V extends { subarray(start: number, end: number): infer Part } ? Part : V;

/** `Keys` that find repeats. A key of any type needs no `compare` here. */
export type RepeatKeys<T, K> =
  | Key<T, K>
  | readonly (Key<T, unknown> | (Order & { key: Key<T, unknown>; compare?: Comparator<any> | undefined }))[];
