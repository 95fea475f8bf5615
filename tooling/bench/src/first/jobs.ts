// The jobs that are timed in new processes and pages. A bundle holds one of them.
import { toSortedByCachedKey } from "@x/cached-key";
import type { Flight } from "@x/datasets";
import type { Order } from "../jobs/orders.js";

export interface Job<Row> {
  ours(rows: Row[]): unknown[];
  peer(rows: Row[]): unknown[];
}

export const distance: Job<Flight> = {
  ours: (rows) => toSortedByCachedKey(rows, (flight) => flight.distance),
  peer: (rows) => rows.slice().sort((a, b) => a.distance - b.distance),
};

const COLUMNS = ["price", "status", "quantity", "id", "time", "url", "isPaid"] as const;
type Column = (typeof COLUMNS)[number];

/** A visitor clicks on seven columns of a tenth of the rows, and then of all. The result is a row from each order. */
function clicks(rows: Order[], sort: (rows: Order[], column: Column) => Order[]): Order[] {
  const views = [rows.slice(0, rows.length / 10), rows];
  return views.flatMap((view) => COLUMNS.map((column) => sort(view, column)[view.length >> 1]));
}

export const visit: Job<Order> = {
  ours: (rows) => clicks(rows, (view, column) => toSortedByCachedKey(view, column)),
  peer: (rows) =>
    clicks(rows, (view, column) =>
      view.slice().sort((a, b) => (a[column] < b[column] ? -1 : a[column] > b[column] ? 1 : 0)),
    ),
};
