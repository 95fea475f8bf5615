import type { Order } from "@x/core-kernels";
import { type CheckedOrder, checkIterable, checkPosition, reject } from "@x/core-kernels/internal";

/** An `order` without `descending`: the function's name gives the direction. */
export type Undirected<O extends Order> = Omit<O, "descending"> & { descending?: undefined };

export function checkItemsAndK(items: Iterable<unknown>, k: number): void {
  checkIterable(items);
  checkPosition("k", k, 0, Infinity);
}

/** Checks `order` with `check`, and gives it the direction of the function that was called. */
export function directed(
  order: Order | undefined,
  descending: boolean,
  check: (defaults: { descending: boolean }) => CheckedOrder,
): CheckedOrder {
  const checked = check({ descending });
  if (order?.descending)
    reject("order.descending", "left out (choose kSmallest or kLargest)", order.descending);
  return { ...checked, descending };
}
