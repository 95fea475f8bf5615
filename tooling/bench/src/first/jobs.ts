// The jobs that are timed on real rows, first and warm, in every runtime. A page's bundle holds one of them.

import { toSortedByCachedKey } from "@x/cached-key";
import { collation } from "@x/collation";
import type { City, Flight, ZipCode } from "@x/testkit/datasets";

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

export const cityNames: Job<City> = {
  ours: (rows) => toSortedByCachedKey(rows, (city) => city.name, { compare: collation("en") }),
  peer: (rows) => rows.slice().sort((a, b) => a.name.localeCompare(b.name)),
};

export const zipNames: Job<ZipCode> = {
  ours: (rows) => toSortedByCachedKey(rows, (place) => place.city, { compare: collation("en") }),
  peer: (rows) => rows.slice().sort((a, b) => a.city.localeCompare(b.city)),
};

function namesBy(locale: string, options: Intl.CollatorOptions): Job<string> {
  return {
    ours: (names) => toSortedByCachedKey(names, (each) => each, { compare: collation(locale, options) }),
    peer: (names) => names.slice().sort(new Intl.Collator(locale, options).compare),
  };
}

export const fileNames: Job<string> = /* @__PURE__ */ namesBy("en", { numeric: true });
export const frenchAccents: Job<string> = /* @__PURE__ */ namesBy("fr-CA", {});
