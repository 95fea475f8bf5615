import type { Order } from "@x/core-kernels";
import { type CheckedOrder, checkIterable, checkPosition, reject } from "@x/core-kernels/internal";

/** An `order` without `descending`: the function's name gives the direction. */
export type Undirected<O extends Order> = Omit<O, "descending"> & { descending?: undefined };

export function checkItemsAndK(items: Iterable<unknown>, k: number): void {
  checkIterable(items);
  checkPosition("k", k, 0, Infinity);
}

/** Gives `order` the direction of the function that was called. */
export function directed(order: CheckedOrder, descending: boolean): CheckedOrder {
  if (order.descending) reject("order.descending", "left out (choose kSmallest or kLargest)", true);
  order.descending = descending;
  return order;
}
