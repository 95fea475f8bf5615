// The order of items by their keys, through the kernel. Each function gives `undefined` where there is none.
import type { CheckedOrder } from "../../arguments/order.js";
import type { Lanes } from "../../arrays/kinds.js";
import type { CheckedLevel } from "../../order/levels.js";
import { selectPositions } from "../../plain/selected-order.js";
import type { Groups } from "../../plain/stable-order.js";
import { Flag, laneFlags, laneType, orderFlags } from "../flags.js";
import { type Column, readColumns } from "./column.js";
import { compareAt } from "./comparing.js";
import { ranked } from "./ranks.js";
import { refineByColumn } from "./refine.js";
import { orderOfRuns } from "./runs.js";
import * as kernel from "./sorter.js";

/** Gets an order for the length of its call. No positions stand for the order that the items have. */
export type UseOrder<R> = (positions: Uint32Array | undefined) => R;

/** Lends `use` the stable sorted order of a snapshot. */
export function withSortedOrder<T, R>(
  items: T[],
  levels: CheckedLevel<T>[],
  use: UseOrder<R>,
): R | undefined {
  return kernel.withSorter(items.length, 0, items.length, levels.length, (sorter) => {
    const columns = readColumns(sorter, items, levels);
    const ofRuns = orderOfRuns(sorter, columns);
    if (ofRuns !== false) return use(ofRuns);
    sortInKernel(sorter, columns, items.length, sortTies);
    return use(kernel.positionsOf(sorter));
  });
}

/**
 * Lends `use` an order of a snapshot whose non-empty `[start, end)` is that of a stable sort, with the earlier items
 * before it and the later ones after.
 */
export function withSelectedOrder<T, R>(
  items: T[],
  levels: CheckedLevel<T>[],
  start: number,
  end: number,
  use: UseOrder<R>,
): R | undefined {
  // Sorting so many keys takes O(n) comparisons.
  const maxSorted = (2 * items.length) / Math.log2(items.length);
  return kernel.withSorter(items.length, start, end, levels.length, (sorter) => {
    sortInKernel(sorter, readColumns(sorter, items, levels), maxSorted, selectPositions);
    return use(kernel.positionsOf(sorter));
  });
}

/** The stable sorted order of a snapshot, with its groups of ties. */
export function groupsOf<T>(items: T[], levels: CheckedLevel<T>[]): Groups | undefined {
  return kernel.withSorter(items.length, 0, items.length, levels.length, (sorter) => {
    const unsettled = sortInKernel(sorter, readColumns(sorter, items, levels), items.length, sortTies);
    const { positions, starts } = groupsIn(sorter);
    for (let i = 1; unsettled.length && i < positions.length; i++) {
      starts[i] ||= +(compareAt(unsettled, positions[i - 1], positions[i]) !== 0);
    }
    return { positions, starts };
  });
}

/** A copy of the kernel's order and groups. */
export function groupsIn(sorter: kernel.Sorter): { positions: Uint32Array; starts: Uint8Array } {
  return { positions: kernel.positionsOf(sorter).slice(), starts: kernel.startsOf(sorter).slice() };
}

/** Lends `use` a sorter that holds the order of a typed array's own elements. */
export function withLanesSorted<R>(
  lanes: Lanes,
  order: CheckedOrder,
  use: (sorter: kernel.Sorter) => R,
): R | undefined {
  return kernel.withSorter(lanes.length, 0, lanes.length, 1, (sorter) => {
    const flags = typeof lanes[0] === "bigint" ? laneFlags(lanes) : Flag.Wide | Flag.Float;
    const { buffer, byteOffset } = kernel.numbersOf(sorter);
    new (laneType(flags))(buffer, byteOffset, lanes.length).set(lanes);
    kernel.refine(sorter, kernel.Source.Numbers, flags | orderFlags(order));
    return use(sorter);
  });
}

/**
 * Column by column, up to one that the kernel cannot finish. From there on, `settle` gets what still ties.
 *
 * @returns The columns that the kernel's groups take no account of.
 */
function sortInKernel(
  sorter: kernel.Sorter,
  columns: Column[],
  maxSorted: number,
  settle: kernel.Settle,
): Column[] {
  for (let depth = 0; depth < columns.length && kernel.hasTies(sorter); depth++) {
    const column = ranked(sorter, columns[depth], maxSorted);
    if (depth) {
      kernel.placesOf(sorter).set(column.places);
      kernel.numbersOf(sorter).set(column.numbers);
    }
    if (!column.order.compare && refineByColumn(sorter, column)) continue;
    // The kernel has spoilt these, and they are equal within each group of ties.
    column.places.fill(0);
    column.numbers.fill(0);
    const rest = [column, ...columns.slice(depth + 1)];
    kernel.settleTies(sorter, (i, j) => compareAt(rest, i, j) || i - j, settle);
    return rest;
  }
  return [];
}

const sortTies: kernel.Settle = (group, compare) => group.sort(compare);
