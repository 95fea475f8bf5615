// The sort by keys has three steps: it reads the keys into columns, finds the order of those, and takes the rows in that order.

import * as accelerators from "../accelerators/index.js";
import { isTyped } from "../arrays/kinds.js";
import { permute } from "../arrays/permute.js";
import { plainView } from "../arrays/plain-view.js";
import { borrow, withScratch } from "../arrays/scratch.js";
import { asAnyValues, snapshotAll } from "../arrays/snapshot.js";
import { writeBack } from "../arrays/write-back.js";
import { createColumn, type KeyColumn } from "../order/column.js";
import { type CheckedLevel, itself } from "../order/levels.js";
import type { CheckedOrder } from "../order/options.js";
import { columnOfTyped, readColumns } from "../order/read-columns.js";
import { isCountable, sortByCounting } from "../sort/counting-sort.js";
import { insertPositions } from "../sort/merge-positions.js";
import { endOfRisingRun, sortIfNearlySorted } from "../sort/nearly-sorted.js";
import { countUp, radixOrder } from "../sort/radix-order.js";
import { isInPlace, type WantedRange } from "../sort/range.js";
import { markTies } from "../sort/ties.js";
import type { Slice } from "../types.js";

/** Up to this length, comparing costs less than any other way to the order. */
const SHORT_LENGTH = 16;

/** The first step: each level's keys of a private array. With fewer than two rows no key is called. */
function columnsOf(rows: unknown[], levels: CheckedLevel[]): KeyColumn[] {
  if (rows.length < 2) return [createColumn(rows.length, levels[0].order)];
  return readColumns(asAnyValues(rows), levels, accelerators.readersFor(rows, levels));
}

/** The second step. */
function orderColumns(
  columns: KeyColumn[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): void {
  if (positions.length <= SHORT_LENGTH) {
    countUp(positions);
    insertPositions(columns, 0, positions, 0, positions.length);
  } else if (!sortIfNearlySorted(columns, positions)) {
    if (accelerators.order(columns, positions, range, groupStarts)) return;
    radixOrder(columns, positions, range);
  }
  if (groupStarts) markTies(columns, 0, positions, groupStarts);
}

/**
 * Fills `positions` with those of the private `rows` in stable sorted order.
 *
 * @param groupStarts - Gets a 1 at each place of the order where a group of ties starts.
 */
export function orderRows(
  rows: unknown[],
  levels: CheckedLevel[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): void {
  withScratch(() => orderColumns(columnsOf(rows, levels), positions, range, groupStarts));
}

/** The same for equally long arrays whose elements are their own keys, each in its order. `positions` may overlap any of them. */
export function orderValues(
  table: Slice[],
  orders: CheckedOrder[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): void {
  if (accelerators.orderTyped(table, orders, positions, range, groupStarts)) return;
  withScratch(() => {
    const columns = table.flatMap((values, depth) =>
      isTyped(values)
        ? columnOfTyped(plainView(values), orders[depth])
        : columnsOf(snapshotAll<unknown>(values), [{ key: itself, order: orders[depth] }]),
    );
    orderColumns(columns, positions, range, groupStarts);
  });
}

/**
 * All three steps: sorts the private `rows` stably, or only selects `range` of that order. False if they were in place.
 *
 * @param original - The array of which `rows` is a copy. Counting takes the rows from there, which spares a second copy.
 */
export function sortRows(
  rows: unknown[],
  original: unknown[] | undefined,
  levels: CheckedLevel[],
  range?: WantedRange,
): boolean {
  const { length } = rows;
  return withScratch(() => {
    const columns = columnsOf(rows, levels);
    if (!range && length > SHORT_LENGTH && isCountable(columns)) {
      if (endOfRisingRun(columns, 0) === length) return false;
      // A key may have changed the length of the caller's array.
      sortByCounting(columns, original?.length === length ? original : rows.slice(), rows);
      return true;
    }
    const positions = borrow(Uint32Array, length);
    orderColumns(columns, positions, range);
    if (isInPlace(positions, range?.start ?? 0, range?.end ?? length)) return false;
    permute(rows, positions);
    return true;
  });
}

/** The same for a checked array of any kind. Every key is read before the first write. */
export function sortByLevels(v: Slice, levels: CheckedLevel[], range?: WantedRange): void {
  const before = asAnyValues(snapshotAll<unknown>(v));
  const after = before.slice();
  if (sortRows(after, before, levels, range) && !accelerators.rewrite(v, before, after))
    writeBack(v, 0, before, after);
}
