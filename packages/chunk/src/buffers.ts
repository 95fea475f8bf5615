// Buffers let versions share an array that is still being filled. Each slot is written once, by the first
// version to claim it; the others never look that far.

/** Marks a slot that no version has claimed. */
const FREE: unique symbol = /* @__PURE__ */ Symbol();
/** Slots in the largest buffer. A version keeps fewer elements than this alive that belong only to others. */
const MAX_LENGTH = 8192;
/** Spare slots in a first buffer, or in that of a version that branches off. */
const MIN_SPARE = 3;

export const NO_BUFFER: unknown[] = [];

let blank: unknown[] | undefined;

/** Whether `count` slots from `at` on, going up or down by `step`, can be claimed and leave one over. */
export function hasRoom(buffer: unknown[], at: number, step: number, count: number): boolean {
  const spare = at + step * count;
  return spare >= 0 && spare < buffer.length && buffer[at] === FREE;
}

/**
 * The buffer that follows one whose next slot, `at`, gave no room for `count` elements. Only the version
 * that claims that slot gets a larger one, so that branching stays cheap.
 */
export function nextBuffer(buffer: unknown[], at: number, count: number): unknown[] {
  const filled = at >= 0 && buffer[at] === FREE;
  if (filled) buffer[at] = undefined;
  blank ??= new Array(MAX_LENGTH).fill(FREE);
  return blank.slice(0, count + (filled ? 2 * buffer.length : MIN_SPARE));
}
