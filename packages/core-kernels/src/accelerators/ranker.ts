// How a comparator offers the sort of keys a faster way than being called for each pair.

/** Where a comparator has its `Ranker`. It is registered, so that every build and version finds it. */
export const RANKER: unique symbol = /* @__PURE__ */ Symbol.for("@x/core-kernels/ranker");

/**
 * Sorts `count` texts of bytes stably, and lends `use` their order. False if it cannot, or if `use` says so.
 *
 * @param write - Writes each text with a zero after it, in `bytes` at most, and notes where each starts.
 */
export type WithOrderOfText = (
  count: number,
  bytes: number,
  write: (text: Uint8Array, offsets: Uint32Array) => void,
  use: (order: Uint32Array) => boolean,
) => boolean;

/**
 * Replaces the strings among `keys`, whose other keys are missing, by numbers in the same order. False, with the
 * keys unchanged, if it gives up: as it must where it would sort more than `maxSorted` by comparing.
 */
export type Ranker = (keys: unknown[], maxSorted: number, withOrderOfText: WithOrderOfText) => boolean;
