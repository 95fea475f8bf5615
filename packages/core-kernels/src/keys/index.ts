// The road of keys. Every choice of path is made here.

import type { CheckedOrder } from "../arguments/order.js";
import type { Lanes } from "../arrays/kinds.js";
import { Flag, laneFlags, laneType, orderFlags } from "../order/flags.js";
import type { CheckedLevel } from "../order/levels.js";
import { Rank } from "../order/natural.js";
import type { WithOrderOfText } from "../order/ranker.js";
import { type Column, has, hasOnly, readColumn } from "./column.js";
import { comparisonOf, comparisonOfTies, inTurn, positionsBetween, sortByComparing } from "./comparing.js";
import { refineByColumn } from "./refine.js";
import { orderByRoughNumbers } from "./rough-sort.js";
import { endOfRun as endOfStrings, mergeRuns as mergeStrings } from "./runs.js" with { copy: "strings" };
import { endOfRun, mergeRuns } from "./runs.js";
import { selectByComparing } from "./selecting.js";
import * as kernel from "./sorter.js";

/** Gets an order for the length of its call. No positions stand for the order that the items have. */
export type UseOrder<R> = (positions: Uint32Array | undefined) => R;

/** Below this length, the engine's sort is faster than the kernel even when that is warm. */
const KERNEL_LENGTH = 48;
/** Compiling the kernel takes about as long as the engine's sort of so many keys, in one call or in several. */
const KEYS_BEFORE_COMPILING = 3000;

let keysSoFar = 0;

/** Lends `work` the kernel, if that is worth it and there is one. */
function withSorter<R>(length: number, start: number, end: number, work: (sorter?: kernel.Sorter) => R): R {
  if (length >= KERNEL_LENGTH) keysSoFar += length;
  const isWorthIt = length >= KERNEL_LENGTH && keysSoFar >= KEYS_BEFORE_COMPILING;
  const sorter = isWorthIt ? kernel.takeSorter(length, start, end) : undefined;
  try {
    return work(sorter);
  } finally {
    if (sorter) kernel.releaseSorter(sorter);
  }
}

/** Lends `use` the stable sorted order of `items`. With fewer than two no key is called. */
export function withSortedOrder<T, R>(items: T[], levels: CheckedLevel<T>[], use: UseOrder<R>): R {
  const { length } = items;
  if (length < 2 || !levels.length) return use(undefined);
  return withSorter(length, 0, length, (sorter) => {
    const first = readLevel(items, levels[0], sorter);
    const isLong = length >= KERNEL_LENGTH;
    const ofRuns = isLong && levels.length === 1 && orderOfRuns(first);
    if (ofRuns !== false) return use(ofRuns);
    if (sorter) return use(orderInKernel(sorter, items, levels, first, sortByComparing));

    const compareAt = inTurn(comparisonOf(first), items, levels.slice(1));
    if (isLong && has(first, Rank.Number)) return use(orderByRoughNumbers(first, compareAt));
    return use(new Uint32Array(positionsBetween(0, length).sort(compareAt)));
  });
}

/**
 * Lends `use` an order of `items` whose non-empty `[start, end)` is that of a stable sort, with the earlier ones
 * before it and the later ones after. With fewer than two items no key is called.
 */
export function withSelectedOrder<T, R>(
  items: T[],
  levels: CheckedLevel<T>[],
  start: number,
  end: number,
  use: UseOrder<R>,
): R {
  const { length } = items;
  if (length < 2 || !levels.length) return use(undefined);
  return withSorter(length, start, end, (sorter) => {
    const first = readLevel(items, levels[0], sorter);
    if (sorter) return use(orderInKernel(sorter, items, levels, first, selectByComparing));

    const positions = positionsBetween(0, length);
    selectByComparing(positions, inTurn(comparisonOf(first), items, levels.slice(1)), start, end);
    return use(new Uint32Array(positions));
  });
}

/** The order of a typed array's own elements, which go to the kernel as they are; or `undefined` without one. */
export function orderOfLanes(lanes: Lanes, order: CheckedOrder): Uint32Array | undefined {
  return withSorter(lanes.length, 0, lanes.length, (sorter) => {
    if (!sorter) return undefined;
    const flags = typeof lanes[0] === "bigint" ? laneFlags(lanes) : Flag.Wide | Flag.Float;
    const { buffer, byteOffset } = kernel.numbersOf(sorter);
    new (laneType(flags))(buffer, byteOffset, lanes.length).set(lanes);
    kernel.refine(sorter, kernel.Source.Numbers, flags | orderFlags(order));
    return kernel.positionsOf(sorter).slice();
  });
}

/** The kernel's sort of text, for a comparator's `Ranker`. */
export const withOrderOfText: WithOrderOfText = (count, bytes, write, use) =>
  withSorter(count, 0, count, (sorter) => {
    const text = sorter && kernel.textOf(sorter, bytes);
    if (!text) return false;
    write(text, kernel.offsetsOf(sorter));
    kernel.refine(sorter, kernel.Source.Text, 0);
    return use(kernel.positionsOf(sorter));
  });

function readLevel<T>(items: T[], level: CheckedLevel<T>, sorter: kernel.Sorter | undefined): Column {
  return readColumn(items, level, sorter && kernel.placesOf(sorter), sorter && kernel.numbersOf(sorter));
}

/** The order of a column of only numbers or only strings that is in a few long runs; else `false`. */
function orderOfRuns(column: Column): Uint32Array | undefined | false {
  const isText = hasOnly(column, Rank.String);
  if (!isText && (!hasOnly(column, Rank.Number) || column.others)) return false;
  const keys = column.strings ?? column.numbers;
  const { descending } = column.order;
  const run = (isText ? endOfStrings : endOfRun)(keys, 0, descending);
  if (run === keys.length) return undefined;
  return (isText ? mergeStrings : mergeRuns)(keys, 0, run, descending, comparisonOf(column)) ?? false;
}

/** Level by level, up to one that the kernel cannot finish. From there on, `settle` gets what still ties. */
function orderInKernel<T>(
  sorter: kernel.Sorter,
  items: T[],
  levels: CheckedLevel<T>[],
  first: Column,
  settle: kernel.Settle,
): Uint32Array {
  for (let depth = 0; depth < levels.length; depth++) {
    const column = depth ? readLevel(items, levels[depth], sorter) : first;
    if (!kernel.hasTies(sorter) || refineByColumn(sorter, column)) continue;
    kernel.settleTies(sorter, inTurn(comparisonOfTies(column), items, levels.slice(depth + 1)), settle);
    break;
  }
  return kernel.positionsOf(sorter);
}
