// The order of columns of which some may be typed arrays as they stand.
import * as accelerators from "./accelerators/index.js";
import type { CheckedOrder } from "./arguments/order.js";
import type { Lanes } from "./arrays/kinds.js";
import { plainView } from "./arrays/plain-view.js";
import { type Column, createColumn } from "./order/column.js";
import { unpacked } from "./order/read-columns.js";
import { markTies, plainOrder } from "./plain/order.js";

export function typedColumn(values: Lanes, order: CheckedOrder): Column {
  const lanes = plainView(values);
  return createColumn(lanes.length, order, lanes);
}

/**
 * The positions of the rows in stable sorted order.
 *
 * @param starts - Gets a 1 at each place where a group of ties starts.
 */
export function orderOfColumns(columns: Column[], starts?: Uint8Array): Uint32Array {
  const accelerated = accelerators.order(columns, undefined, starts);
  if (accelerated) return accelerated;
  const plain = columns.map(unpacked);
  const positions = plainOrder(plain);
  if (starts) markTies(plain, positions, starts);
  return positions.slice();
}
