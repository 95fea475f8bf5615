// The door to the accelerators. Each function does the job of the same name faster on long input, or declines by
// returning `false` or `undefined`. It declines before it calls a key, and then the plain code does the job.
import type { CheckedOrder } from "../arguments/order.js";
import type { Comparator, Indexed, Slice } from "../arguments/types.js";
import { isTyped, type Lanes } from "../arrays/kinds.js";
import { plainView } from "../arrays/plain-view.js";
import { type CheckedLevel, itself } from "../order/levels.js";
import { isInPlace } from "../plain/selected-order.js";
import type { Groups } from "../plain/stable-order.js";
import { gather, identity, permute } from "./arrays/permute.js";
import { arrangeInWindows, mayHoldNumbers, selectGeneric, sortLong } from "./comparator/index.js";
import { orderFlags } from "./flags.js";
import { coldOrder } from "./keys/cold.js";
import {
  groupsIn,
  groupsOf,
  type UseOrder,
  withLanesSorted,
  withSelectedOrder,
  withSortedOrder,
} from "./keys/index.js";
import { positionsOf } from "./keys/sorter.js";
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

/** Keys: below this length, the merge sort is as fast as the kernel even when that is warm. */
const KERNEL_LENGTH = 48;
/** Compiling the kernel takes about as long as the merge sort of so many keys, in one call or in several. */
const KEYS_BEFORE_COMPILING = 3000;

/** Comparators: below this length, private windows gain little, and it is cheap to let V8 convert an array. */
const COMPARATOR_LENGTH = 1024;

let keysSoFar = 0;

function isWorthKernel(length: number): boolean {
  if (length < KERNEL_LENGTH) return false;
  keysSoFar += length;
  return keysSoFar >= KEYS_BEFORE_COMPILING;
}

/** Lends `use` the stable order of a snapshot. Until the kernel is worth compiling, the engine's sort finds it. */
function withOrder<T, R>(items: T[], levels: CheckedLevel<T>[], use: UseOrder<R>): R | undefined {
  if (items.length < KERNEL_LENGTH) return undefined;
  return isWorthKernel(items.length) ? withSortedOrder(items, levels, use) : use(coldOrder(items, levels));
}

/** Sorts an array that holds only numbers, or a typed array, with SIMD. */
export function sortNumbers(v: Slice, order: CheckedOrder): boolean {
  const { length } = v;
  if (length < SIMD_LENGTH) return false;
  const flags = orderFlags(order);
  if (!isTyped(v)) return arrangePlain(v as unknown[], flags, 0, length);
  const lanes = plainView(v);
  return (length > LONG_RUN_LENGTH && sortIfLongRun(lanes, flags)) || arrangeLanes(lanes, flags, 0, length);
}

/** The same for `[start, end)`. If memory runs out it declines with the elements in another order, none lost. */
export function selectNumbers(v: Slice, start: number, end: number, order: CheckedOrder): boolean {
  if (v.length < SIMD_LENGTH) return false;
  const flags = orderFlags(order);
  if (!isTyped(v)) return arrangePlain(v as unknown[], flags, start, end);
  const [part, lo] = narrow(plainView(v), flags, start, end, NARROW_LENGTH);
  return arrangeLanes(part, flags, start - lo, end - lo);
}

/** Sorts `v`, of which `items` is a snapshot, by a radix sort of its keys. */
export function sortByLevels(v: Indexed, items: unknown[], levels: CheckedLevel[]): boolean | undefined {
  return withOrder(items, levels, (order) => rewrite(v, items, order, 0, items.length));
}

export function arrangeByLevels(
  v: Indexed,
  items: unknown[],
  levels: CheckedLevel[],
  start: number,
  end: number,
): boolean | undefined {
  return (
    isWorthKernel(items.length) &&
    withSelectedOrder(items, levels, start, end, (order) => rewrite(v, items, order, start, end))
  );
}

function rewrite(
  v: Indexed,
  items: unknown[],
  order: Uint32Array | undefined,
  start: number,
  end: number,
): true {
  if (order && !isInPlace(order, start, end)) permute(v, items, order);
  return true;
}

export function toSortedByLevels<T>(items: T[], levels: CheckedLevel<T>[]): T[] | undefined {
  return withOrder(items, levels, (order) => (order ? gather(items, order, 0, items.length) : items));
}

export function sliceByLevels<T>(
  items: T[],
  levels: CheckedLevel<T>[],
  start: number,
  end: number,
): T[] | undefined {
  if (!isWorthKernel(items.length)) return undefined;
  return withSelectedOrder(items, levels, start, end, (order) => gather(items, order, start, end));
}

export function argsortByLevels(items: unknown[], levels: CheckedLevel[]): Uint32Array | undefined {
  return withOrder(items, levels, (order) => order?.slice() ?? identity(items.length));
}

export function groupsByLevels(items: unknown[], levels: CheckedLevel[]): Groups | undefined {
  return isWorthKernel(items.length) ? groupsOf(items, levels) : undefined;
}

/** A long typed array whose elements are their own keys. They go to the kernel as they are. */
function ownKeysOf(items: Iterable<unknown>, levels: CheckedLevel[]): Lanes | undefined {
  const { key, order } = levels[0];
  const areOwnKeys = isTyped(items) && levels.length === 1 && key === itself && !order.compare;
  return areOwnKeys && isWorthKernel(items.length) ? plainView(items) : undefined;
}

export function argsortTyped(items: Iterable<unknown>, levels: CheckedLevel[]): Uint32Array | undefined {
  const lanes = ownKeysOf(items, levels);
  return lanes && withLanesSorted(lanes, levels[0].order, (sorter) => positionsOf(sorter).slice());
}

export function groupsOfTyped(items: Iterable<unknown>, levels: CheckedLevel[]): Groups | undefined {
  const lanes = ownKeysOf(items, levels);
  return lanes && withLanesSorted(lanes, levels[0].order, groupsIn);
}

/** A sample sort, with loops into which V8 can inline the comparator. */
export function sortBy(v: Indexed, lo: number, hi: number, compare: Comparator<unknown>): boolean {
  if (v.length < COMPARATOR_LENGTH) return false;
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
  if (v.length < COMPARATOR_LENGTH || !mayHoldNumbers(v, lo)) return false;
  selectGeneric(v, lo, hi, compare, index);
  return true;
}

export function arrangeBy(v: Indexed, start: number, end: number, compare: Comparator<unknown>): boolean {
  if (v.length < COMPARATOR_LENGTH) return false;
  arrangeInWindows(v, start, end, compare);
  return true;
}
