// The sort by keys has three steps: it reads the keys into columns, finds the order of those, and takes the rows in that order.

import * as accelerators from "../accelerators/index.js";
import { isTyped } from "../arrays/kinds.js";
import { plainView } from "../arrays/plain-view.js";
import { scratch } from "../arrays/scratch.js";
import { asAnyValues, pick, snapshotAll } from "../arrays/snapshot.js";
import { writeBack } from "../arrays/write-back.js";
import { createColumn, type KeyColumn, type OrderedValues } from "../order/column.js";
import { type CheckedLevel, itself } from "../order/levels.js";
import { columnOfTyped, readColumns } from "../order/read-columns.js";
import { markTies, radixOrder, type WantedRange } from "../sort/radix-order.js";
import { isInPlace } from "../sort/range.js";
import type { Slice } from "../types.js";

/** The first step: each level's keys of a private array. With fewer than two rows no key is called. */
export function columnsOf(rows: unknown[], levels: CheckedLevel[]): KeyColumn[] {
  if (rows.length < 2) return [createColumn(rows.length, levels[0].order)];
  return readColumns(asAnyValues(rows), levels, accelerators.readersFor(rows, levels));
}

/**
 * The second step: fills `positions` with those of the rows in stable sorted order, and returns it.
 *
 * @param groupStarts - Gets a 1 at each place of the order where a group of ties starts.
 */
export function orderColumns(
  columns: KeyColumn[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): Uint32Array {
  if (positions.length > 1 && accelerators.order(columns, positions, range, groupStarts)) return positions;
  radixOrder(columns, positions, range);
  if (groupStarts) markTies(columns, positions, groupStarts);
  return positions;
}

/** Both steps, for equally long arrays whose elements are their own keys. `positions` may overlap any of them. */
export function orderValues(
  table: OrderedValues[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): Uint32Array {
  if (accelerators.orderTyped(table, positions, range, groupStarts)) return positions;
  const columns = table.map(({ values, order }) =>
    isTyped(values)
      ? columnOfTyped(plainView(values), order)
      : columnsOf(snapshotAll<unknown>(values), [{ key: itself, order }])[0],
  );
  return orderColumns(columns, positions, range, groupStarts);
}

/** All three steps: sorts `v` stably, or only selects `range` of that order. Every key is read before the first write. */
export function sortByLevels(v: Slice, levels: CheckedLevel[], range?: WantedRange): void {
  const rows = snapshotAll<unknown>(v);
  const positions = orderColumns(columnsOf(rows, levels), scratch(Uint32Array, rows.length), range);
  if (isInPlace(positions, range?.start ?? 0, range?.end ?? rows.length)) return;
  if (!accelerators.rewrite(v, rows, positions)) writeBack(v, 0, rows, pick(rows, positions, 0, rows.length));
}
