// The jobs that are timed on real rows, first and warm, in every runtime. A page's bundle holds one of them.

import { toSortedByCachedKey } from "@x/cached-key";
import { collation } from "@x/collation";
import type { City, Flight, ZipCode } from "@x/datasets";

export interface Job<Row> {
  ours(rows: Row[]): unknown[];
  peer(rows: Row[]): unknown[];
  /** The comparator that the peer sorts by, for other sorts to try. */
  compare?: (a: Row, b: Row) => number;
}

export const distance: Job<Flight> = {
  ours: (rows) => toSortedByCachedKey(rows, (flight) => flight.distance),
  peer: (rows) => rows.slice().sort((a, b) => a.distance - b.distance),
  compare: (a, b) => a.distance - b.distance,
};

export const twoColumns: Job<Flight> = {
  ours: (rows) =>
    toSortedByCachedKey(rows, [
      (flight) => flight.distance,
      { key: (flight) => flight.delay, descending: true },
    ]),
  peer: (rows) => rows.slice().sort((a, b) => a.distance - b.distance || b.delay - a.delay),
  compare: (a, b) => a.distance - b.distance || b.delay - a.delay,
};

export const name: Job<City> = {
  ours: (rows) => toSortedByCachedKey(rows, (city) => city.name),
  peer: (rows) => rows.slice().sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)),
  compare: (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0),
};

let collator: Intl.Collator | undefined;
const english = (): Intl.Collator => (collator ??= new Intl.Collator("en"));

export const cityNames: Job<City> = {
  ours: (rows) => toSortedByCachedKey(rows, (city) => city.name, { compare: collation("en") }),
  peer: (rows) => rows.slice().sort((a, b) => a.name.localeCompare(b.name)),
  compare: (a, b) => english().compare(a.name, b.name),
};

export const zipNames: Job<ZipCode> = {
  ours: (rows) => toSortedByCachedKey(rows, (place) => place.city, { compare: collation("en") }),
  peer: (rows) => rows.slice().sort((a, b) => a.city.localeCompare(b.city)),
  compare: (a, b) => english().compare(a.city, b.city),
};

function namesBy(locale: string, options: Intl.CollatorOptions): Job<string> {
  return {
    ours: (names) => toSortedByCachedKey(names, (each) => each, { compare: collation(locale, options) }),
    peer: (names) => names.slice().sort(new Intl.Collator(locale, options).compare),
  };
}

export const fileNames: Job<string> = /* @__PURE__ */ namesBy("en", { numeric: true });
export const frenchAccents: Job<string> = /* @__PURE__ */ namesBy("fr-CA", {});
