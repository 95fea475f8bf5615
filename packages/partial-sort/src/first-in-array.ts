import {
  type CheckedOrder,
  isBefore,
  isMissing,
  type KeyFunction,
  numberInOrder,
  numberSign,
} from "@x/core-kernels/internal";
import { checkTuple } from "./keys.js";

/** The first of at least two items, by a key in natural order. Most are turned away by one comparison. */
export function firstInArray<T>(items: T[], key: KeyFunction, order: CheckedOrder): T | undefined {
  const sign = numberSign(order);
  let first = items[0];
  let least = key(first);
  const areDates = least instanceof Date;
  let limit = numberInOrder(least, sign, areDates);
  if (Number.isNaN(limit)) checkTuple(least, order);
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    const value = key(item);
    const number = numberInOrder(value, sign, areDates);
    if (number >= limit) continue;
    if (Number.isNaN(number)) checkTuple(value, order);
    if (number < limit || isBefore(value, least, order)) {
      first = item;
      least = value;
      limit = number;
    }
  }
  return Number.isNaN(limit) && isMissing(least) ? undefined : first;
}
