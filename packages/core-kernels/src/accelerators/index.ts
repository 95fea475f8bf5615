// The door to the accelerators. Each function does a job of the plain code faster on long input, or declines by
// returning `false` or `undefined`, and then the plain code does it.
import type { CheckedOrder } from "../arguments/order.js";
import type { Comparator, Indexed, Slice } from "../arguments/types.js";
import { isTyped, type Lanes } from "../arrays/kinds.js";
import { isManaged } from "../arrays/managed.js";
import { plainView } from "../arrays/plain-view.js";
import type { Column, OrderedValues } from "../order/column.js";
import type { CheckedLevel } from "../order/levels.js";
import type { Reader } from "../order/read-columns.js";
import type { Range, Ties } from "../plain/order.js";
import { isInPlace } from "../plain/range.js";
import { permute } from "./arrays/permute.js";
import { writeInOrder } from "./arrays/write-in-order.js";
import { arrangeInWindows, mayHoldNumbers, selectGeneric, sortLong } from "./comparator/index.js";
import { ownStableSort } from "./comparator/stable-sorts.js";
import { orderFlags } from "./flags.js";
import { orderInKernel } from "./keys/index.js";
import { orderLanes } from "./keys/lanes.js";
import { ownReaders } from "./keys/readers.js";
import { inIdleMemory } from "./keys/warm-scratch.js";
import { countingSort } from "./numbers/counting-sort.js";
import { sortIfLongRun } from "./numbers/long-run.js";
import { narrow } from "./numbers/narrow.js";
import { arrangePlain } from "./numbers/plain-arrays.js";
import { arrangeLanes } from "./numbers/typed-arrays.js";

/** Numbers: below this length, copying them in and out costs more than SIMD gains. */
const SIMD_LENGTH = 64;
/** Up to this length, looking for one run block by block would add more than a few thousandths to a sort. */
const LONG_RUN_LENGTH = 65_536;
/** Up to this length, copying a whole typed array in and out costs less than narrowing a selection first. */
const NARROW_LENGTH = 32_768;

/** Keys: below this length, the plain order and its writes are as fast as ours, even when the kernel is warm. */
const KERNEL_LENGTH = 64;
/** The keys of a `compare`: below this length, ranking them first spares too few calls. */
const RANKING_LENGTH = 256;
/** Compiling the kernel takes about as long as the plain order of so many keys, in one call or in several. */
const KEYS_BEFORE_COMPILING = 3000;
/** Below this length, the allocator hands out memory that is warm anyway. Few sorts have more levels of numbers. */
const WARM_LENGTH = 16_384;
const WARM_LEVELS = 3;

/** Comparators, and reading keys: below this length they gain little, and it is cheap to let V8 convert an array. */
const LONG_LENGTH = 1024;

let keysSoFar = 0;

/**
 * Earlier calls count only where the choice cannot show: not in how a range leaves the other rows, nor in what a
 * `compare` is asked.
 */
function isWorthKernel(length: number, range: Range | undefined, hasCompare: boolean): boolean {
  if (length < KERNEL_LENGTH) return false;
  if (hasCompare) return length >= RANKING_LENGTH;
  keysSoFar += length;
  return (range ? length : keysSoFar) >= KEYS_BEFORE_COMPILING;
}

/** Counts the numbers of 8 or 16 bits, where there are at least as many as those can tell apart. */
function sortIfNarrow(v: Lanes, flags: number): boolean {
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
  const lanes = plainView(v);
  if (sortIfNarrow(lanes, flags)) return true;
  return (length > LONG_RUN_LENGTH && sortIfLongRun(lanes, flags)) || arrangeLanes(lanes, flags, 0, length);
}

/** The same for `[start, end)`. If memory runs out it declines with the elements in another order, none lost. */
export function selectNumbers(v: Slice, start: number, end: number, order: CheckedOrder): boolean {
  if (v.length < SIMD_LENGTH) return false;
  const flags = orderFlags(order);
  if (!isTyped(v)) return arrangePlain(v as unknown[], flags, start, end);
  if (sortIfNarrow(plainView(v), flags)) return true;
  const [part, lo] = narrow(plainView(v), flags, start, end, NARROW_LENGTH);
  return arrangeLanes(part, flags, start - lo, end - lo);
}

/** Runs the three steps of a sort with warm memory for the positions, and for the numbers of the first levels. */
export function withWarmScratch<R>(items: unknown[], levels: unknown[], work: () => R): R | undefined {
  // The positions take half a word each.
  const words = Math.ceil((0.5 + Math.min(levels.length, WARM_LEVELS)) * items.length) + 1;
  return items.length < WARM_LENGTH ? undefined : inIdleMemory(8 * words, work);
}

/** Copies of the loop that reads keys, into which V8 can inline each level's own. They call the same keys in the same sequence. */
export function readersFor(items: unknown[], levels: CheckedLevel[]): Reader[] | undefined {
  return items.length < LONG_LENGTH ? undefined : ownReaders(items, levels);
}

/**
 * Fills `positions` with those of the rows in stable sorted order, by a radix sort in WebAssembly.
 *
 * @param ties - Gets its `starts` too.
 */
export function order(columns: Column[], positions: Uint32Array, range?: Range, ties?: Ties): boolean {
  const hasCompare = columns.some(({ order }) => order.compare);
  return isWorthKernel(positions.length, range, hasCompare) && orderInKernel(columns, positions, range, ties);
}

/** The same for a table of typed arrays in natural order, which enter the kernel as they stand. */
export function orderTyped(
  table: OrderedValues[],
  positions: Uint32Array,
  range?: Range,
  ties?: Ties,
): boolean {
  return (
    table.every(({ values, order }) => isTyped(values) && !order.compare) &&
    isWorthKernel(positions.length, range, false) &&
    orderLanes(table, positions, range, ties)
  );
}

/** Gives a snapshot the order of `positions` in place, with no second long array. */
export function reorder(items: unknown[], positions: Uint32Array): boolean {
  if (isInPlace(positions, 0, items.length)) return true;
  // In a program's first sort, the short copies would set off a collection of all the rows that it has just made.
  if (items.length < WARM_LENGTH || keysSoFar < 2 * items.length) return false;
  permute(items, positions);
  return true;
}

/** Gives `v`, of which `items` is a snapshot, the order of `positions`, by writes that let V8 convert no array. */
export function rewrite(v: Indexed, items: unknown[], positions: Uint32Array): boolean {
  if (items.length < KERNEL_LENGTH || isTyped(v) || isManaged(v)) return false;
  writeInOrder(v, items, positions);
  return true;
}

/** The plain stable sort of a private array, in a copy into which V8 can inline the comparator. */
export function stableSort<T>(items: T[], compare: Comparator<T>, callback: unknown): boolean {
  if (items.length < LONG_LENGTH) return false;
  ownStableSort(callback, items.length)(items, compare);
  return true;
}

/** A sample sort, with loops into which V8 can inline the comparator. */
export function sortBy(v: Indexed, lo: number, hi: number, compare: Comparator<unknown>): boolean {
  if (v.length < LONG_LENGTH) return false;
  sortLong(v, lo, hi, compare);
  return true;
}

/** The plain selection, in a copy that keeps V8 from boxing each number of a long array. */
export function selectBy(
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
