// The entry point to the accelerators. Each function does a job of the plain code faster on long input, or declines by
// returning `false` or `undefined`, and then the plain code does it.

import { isTyped, type NumericArray } from "../arrays/kinds.js";
import { isManaged } from "../arrays/managed.js";
import { plainView } from "../arrays/plain-view.js";
import type { KeyColumn } from "../order/column.js";
import { keyComparator } from "../order/key-comparator.js" with { repeat: "16" };
import type { ItemComparator } from "../order/key-comparator.js";
import type { CheckedLevel } from "../order/levels.js";
import type { CheckedOrder } from "../order/options.js";
import type { Reader } from "../order/read-columns.js";
import { readKeys } from "../order/read-keys.js" with { repeat: "16" };
import { mergeSort as plainMergeSort } from "../sort/merge-sort.js" with { repeat: "16" };
import type { WantedRange } from "../sort/range.js";
import type { Comparator, Indexed, Slice } from "../types.js";
import { overwriteAll } from "./arrays/overwrite.js";
import { arrangeInWindows, mayHoldNumbers, selectGeneric, sortLong } from "./comparator/index.js";
import { orderInKernel } from "./keys/index.js";
import { orderTypedInKernel } from "./keys/typed-columns.js";
import { countingSort } from "./numbers/counting-sort.js";
import { sortIfLongRun } from "./numbers/long-run.js";
import { narrow } from "./numbers/narrow.js";
import { arrangePlain } from "./numbers/plain-arrays.js";
import { arrangeInKernel } from "./numbers/typed-arrays.js";
import { ownCopy } from "./own-copy.js";
import { ownReader } from "./own-reader.js";
import { orderFlags } from "./wasm/flags.js";

/** Numbers: below this length, copying them in and out costs more than SIMD gains. */
const SIMD_LENGTH = 64;
/** Up to this length, looking for one run block by block would add more than a few thousandths to a sort. */
const LONG_RUN_LENGTH = 65_536;
/** Up to this length, copying a whole typed array in and out costs less than narrowing a selection first. */
const NARROW_LENGTH = 32_768;

/** Keys: below this length, the kernel gains less than it takes to compile, and to copy the keys into it. */
const KERNEL_LENGTH = 1024;
/** The keys of a `compare`: below this length, ranking them first spares too few calls. */
const RANKING_LENGTH = 256;

/** Comparators, and reading keys: below this length they gain little, and it is cheap to let V8 convert an array. */
const LONG_LENGTH = 1024;

/** Counts the numbers of 8 or 16 bits, where there are at least as many as those can tell apart. */
function sortIfNarrow(v: NumericArray, flags: number): boolean {
  const isWorthCounting = v.length >= 256 ** v.BYTES_PER_ELEMENT && v.length < 2 ** 32;
  if (isWorthCounting) countingSort(v, flags);
  return isWorthCounting;
}

/** Sorts an array that holds only numbers, or a typed array, with SIMD. */
export function sortNumbers(v: Slice, order: CheckedOrder): boolean {
  const { length } = v;
  if (length < SIMD_LENGTH) return false;
  const flags = orderFlags(order);
  if (!isTyped(v)) return arrangePlain(v as unknown[], flags, 0, length);
  const numbers = plainView(v);
  if (sortIfNarrow(numbers, flags)) return true;
  return (
    (length > LONG_RUN_LENGTH && sortIfLongRun(numbers, flags)) || arrangeInKernel(numbers, flags, 0, length)
  );
}

/** The same for `[start, end)`. If memory runs out it declines with the elements in another order, none lost. */
export function selectNumbers(v: Slice, start: number, end: number, order: CheckedOrder): boolean {
  if (v.length < SIMD_LENGTH) return false;
  const flags = orderFlags(order);
  if (!isTyped(v)) return arrangePlain(v as unknown[], flags, start, end);
  if (sortIfNarrow(plainView(v), flags)) return true;
  const [part, lo] = narrow(plainView(v), flags, start, end, NARROW_LENGTH);
  return arrangeInKernel(part, flags, start - lo, end - lo);
}

/** Copies of the loop that reads keys, into which V8 can inline each level's own. They call the same keys in the same sequence. */
export function readersFor(items: unknown[], levels: CheckedLevel[]): Reader[] | undefined {
  return items.length < LONG_LENGTH
    ? undefined
    : levels.map((level) => ownReader(readKeys, level, items.length));
}

/** A copy of the comparator of a level, into which V8 can inline its key. No length is known, but a comparator is called often. */
export function comparatorFor(level: CheckedLevel): ItemComparator {
  const { read, key } = ownReader(keyComparator, level, Infinity);
  return read(key, level.order);
}

/** Fills `positions` with those of the rows in stable sorted order, by a radix sort in WebAssembly. */
export function order(
  columns: KeyColumn[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): boolean {
  const hasCompare = columns.some(({ order }) => order.compare);
  const minLength = hasCompare ? RANKING_LENGTH : KERNEL_LENGTH;
  return positions.length >= minLength && orderInKernel(columns, positions, range, groupStarts);
}

/** The same for a table of typed arrays in natural order, which enter the kernel as they stand. */
export function orderTyped(
  table: Slice[],
  orders: CheckedOrder[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): boolean {
  return (
    positions.length >= KERNEL_LENGTH &&
    table.every((values, depth) => isTyped(values) && !orders[depth].compare) &&
    orderTypedInKernel(table, orders, positions, range, groupStarts)
  );
}

/** Gives the numbers `before`, which `v` holds, the order `after`, by writes that let V8 convert no array. */
export function rewrite(v: Indexed, before: unknown[], after: unknown[]): boolean {
  if (before.length < LONG_LENGTH || typeof before[0] !== "number" || isTyped(v) || isManaged(v))
    return false;
  overwriteAll(v, before, after);
  return true;
}

/** The plain stable sort of a private array, in a copy into which V8 can inline the comparator. */
export function mergeSort<T>(items: T[], compare: Comparator<T>, callback: unknown): boolean {
  if (items.length < LONG_LENGTH) return false;
  ownCopy(plainMergeSort, callback, items.length)(items, compare);
  return true;
}

/** A sample sort, with loops into which V8 can inline the comparator. */
export function sortByComparator(v: Indexed, lo: number, hi: number, compare: Comparator<unknown>): boolean {
  if (v.length < LONG_LENGTH) return false;
  sortLong(v, lo, hi, compare);
  return true;
}

/** The plain selection, in a copy that keeps V8 from boxing each number of a long array. */
export function selectByComparator(
  v: Indexed,
  lo: number,
  hi: number,
  compare: Comparator<unknown>,
  index: number,
): boolean {
  if (v.length < LONG_LENGTH || !mayHoldNumbers(v, lo)) return false;
  selectGeneric(v, lo, hi, compare, index);
  return true;
}

export function arrangeBy(v: Indexed, start: number, end: number, compare: Comparator<unknown>): boolean {
  if (v.length < LONG_LENGTH) return false;
  arrangeInWindows(v, start, end, compare);
  return true;
}
