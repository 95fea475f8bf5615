import { selectNumber } from "@x/core-kernels/internal";

/** Puts into `[start, end)`, at most two places, what a sort of `values[lo..hi)` would, and partitions it there. */
export type SelectPair = (
  values: number[] | Float64Array,
  lo: number,
  hi: number,
  start: number,
  end: number,
) => void;

const selectPair: SelectPair = (values, lo, hi, start, end) => {
  selectNumber(values, lo, hi, start);
  if (start + 1 === end) return;
  let least = start + 1;
  for (let i = end; i < hi; i++) if (values[i] < values[least]) least = i;
  const held = values[least];
  values[least] = values[start + 1];
  values[start + 1] = held;
};

/**
 * Puts at each of the rising `ranks`, and at the one after it, what a sort of `values[lo..hi)` would. None of them may
 * be `NaN`. O(n log m) at worst for m ranks: the middle one splits both the values and the other ranks.
 */
export function selectRanks(
  values: number[] | Float64Array,
  lo: number,
  hi: number,
  ranks: number[],
  select: SelectPair = selectPair,
): void {
  if (!ranks.length || lo >= hi) return;
  const middle = ranks.length >> 1;
  const start = Math.max(ranks[middle], lo);
  const end = Math.min(ranks[middle] + 2, hi);
  if (start < end) select(values, lo, hi, start, end);
  if (!middle) return;
  selectRanks(values, lo, Math.min(start, hi), ranks.slice(0, middle), select);
  selectRanks(values, Math.max(end, lo), hi, ranks.slice(middle + 1), select);
}
