import { type CheckedOrder, type KeyFunction, numberInOrder, numberSign } from "@x/core-kernels/internal";
import { isPairInOrder, type Prefix } from "./prefix.js";

/** While numbers or dates rise, only the number `floor` is kept. To keep each key, an engine would have to box it. */
export function prefixOfRows(
  rows: unknown[],
  key: KeyFunction,
  order: CheckedOrder,
  strict: boolean,
): Prefix {
  if (rows.length === 0) return [0, true];
  const sign = numberSign(order);
  let previous = key(rows[0]);
  const areDates = previous instanceof Date;
  let floor = numberInOrder(previous, sign, areDates);
  let i = 1;
  for (; i < rows.length; i++) {
    const current = key(rows[i]);
    const number = numberInOrder(current, sign, areDates);
    if (!(strict ? floor < number : floor <= number)) {
      if (!Number.isNaN(floor)) previous = areDates ? new Date(sign * floor) : sign * floor;
      if (!isPairInOrder(previous, current, order, strict)) break;
      previous = current;
    }
    floor = number;
  }
  return [i, i >= rows.length];
}
