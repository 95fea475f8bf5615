import { createPool } from "../pool.js";

/** The buffers of one sort, indexed like its positions. */
export interface Workspace {
  length: number;
  /** The integer that each position is sorted by. */
  words: Int32Array;
  spareWords: Int32Array;
  spare: Uint32Array;
  counts: Int32Array;
}

/** 2,048 write positions still fit the first two cache levels. */
const MAX_DIGIT_BITS = 11;
const SMALL_LENGTH = 11_000;

export const workspaces = /* @__PURE__ */ createPool<Workspace>(
  (length) => ({
    length,
    words: new Int32Array(new ArrayBuffer(4 * length)),
    spareWords: new Int32Array(new ArrayBuffer(4 * length)),
    spare: new Uint32Array(new ArrayBuffer(4 * length)),
    counts: new Int32Array(1 << MAX_DIGIT_BITS),
  }),
  SMALL_LENGTH,
);

/** Sorts `positions[lo..hi)` and their words, which are below `2 ** bits`, stably by word. */
export function radixSort(
  positions: Uint32Array,
  workspace: Workspace,
  lo: number,
  hi: number,
  bits: number,
): void {
  const { words, spareWords, spare, counts } = workspace;
  // More buckets than elements would cost more to clear and sum than they save.
  const passes = Math.ceil(bits / Math.min(MAX_DIGIT_BITS, 33 - Math.clz32(hi - lo)));
  const digitBits = Math.ceil(bits / passes) | 0;
  for (let pass = 0; pass < passes; pass++) {
    if (pass & 1) scatter(spare, spareWords, positions, words, counts, lo, hi, pass * digitBits, digitBits);
    else scatter(positions, words, spare, spareWords, counts, lo, hi, pass * digitBits, digitBits);
  }
  if (passes & 1) {
    for (let i = lo; i < hi; i++) {
      positions[i] = spare[i];
      words[i] = spareWords[i];
    }
  }
}

function scatter(
  positions: Uint32Array,
  words: Int32Array,
  toPositions: Uint32Array,
  toWords: Int32Array,
  counts: Int32Array,
  lo: number,
  hi: number,
  shift: number,
  digitBits: number,
): void {
  const mask = (1 << digitBits) - 1;
  for (let digit = 0; digit <= mask; digit++) counts[digit] = 0;
  // Taking four elements a turn halves the time of counting, and two a turn takes a third off moving.
  const oddEnd = lo + ((hi - lo) & 3);
  for (let i = lo; i < oddEnd; i++) counts[(words[i] >> shift) & mask]++;
  for (let i = oddEnd; i < hi; i += 4) {
    counts[(words[i] >> shift) & mask]++;
    counts[(words[i + 1] >> shift) & mask]++;
    counts[(words[i + 2] >> shift) & mask]++;
    counts[(words[i + 3] >> shift) & mask]++;
  }
  for (let digit = 0, place = lo; digit <= mask; digit++) {
    const count = counts[digit];
    counts[digit] = place;
    place += count;
  }
  for (let i = lo; i < oddEnd; i++) {
    const place = counts[(words[i] >> shift) & mask]++;
    toWords[place] = words[i];
    toPositions[place] = positions[i];
  }
  for (let i = oddEnd; i < hi; i += 2) {
    const word = words[i];
    const nextWord = words[i + 1];
    const place = counts[(word >> shift) & mask]++;
    const nextPlace = counts[(nextWord >> shift) & mask]++;
    toWords[place] = word;
    toPositions[place] = positions[i];
    toWords[nextPlace] = nextWord;
    toPositions[nextPlace] = positions[i + 1];
  }
}
