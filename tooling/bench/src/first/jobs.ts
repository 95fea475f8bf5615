// The jobs that are timed on real rows, first and warm, in every runtime. A page's bundle holds one of them.
import { toSortedByCachedKey } from "@x/cached-key";
import type { City, Flight } from "@x/testkit/datasets";

export interface Job<Row> {
  ours(rows: Row[]): unknown[];
  peer(rows: Row[]): unknown[];
}

export const distance: Job<Flight> = {
  ours: (rows) => toSortedByCachedKey(rows, (flight) => flight.distance),
  peer: (rows) => rows.slice().sort((a, b) => a.distance - b.distance),
};

export const twoColumns: Job<Flight> = {
  ours: (rows) =>
    toSortedByCachedKey(rows, [
      (flight) => flight.distance,
      { key: (flight) => flight.delay, descending: true },
    ]),
  peer: (rows) => rows.slice().sort((a, b) => a.distance - b.distance || b.delay - a.delay),
};

export const name: Job<City> = {
  ours: (rows) => toSortedByCachedKey(rows, (city) => city.name),
  peer: (rows) => rows.slice().sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)),
};
