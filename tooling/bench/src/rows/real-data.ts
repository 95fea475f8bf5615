import { sortByCachedKey } from "@x/cached-key";
import { sortUnstable } from "@x/core-kernels";
import { sortedSliceByKey } from "@x/partial-sort";
import { type Film, type Flight, films, flights, zipCodes } from "@x/testkit/datasets";
import { type Row, row, whole } from "../row.js";

export const uses = ["core-kernels", "cached-key", "partial-sort"];

/** A fresh copy of the first `n` rows of a table that is read once. */
function copies<T>(load: () => T[]): (n: number) => T[] {
  let table: T[] | undefined;
  return (n) => {
    table ??= load();
    return table.slice(0, n);
  };
}

const someFlights = copies(flights);
const somePlaces = copies(zipCodes);
const someFilms = copies(films);
const times = (v: Flight[]): Float64Array => Float64Array.from(v, (flight) => flight.time);
const rating = (film: Film): number => film["IMDB Rating"] ?? -1;

export const rows: Row[] = [
  row({
    name: "sortUnstable, 200k flight delays as Int32Array",
    size: 200_000,
    input: (n) => Int32Array.from(someFlights(n), (flight) => flight.delay),
    ours: (v) => sortUnstable(v),
    peers: { native: (v) => v.sort() },
    answer: whole,
  }),
  row({
    name: "sortByCachedKey, 200k flights by distance",
    size: 200_000,
    input: someFlights,
    ours: (v) => sortByCachedKey(v, (flight) => flight.distance),
    peers: { native: (v) => v.sort((a, b) => a.distance - b.distance) },
    answer: times,
  }),
  row({
    name: "sortedSliceByKey, middle page of 200k flights",
    size: 200_000,
    input: someFlights,
    ours: (v) => sortedSliceByKey(v, v.length >> 1, (v.length >> 1) + 50, (flight) => flight.delay),
    peers: {
      native: (v) => [...v].sort((a, b) => a.delay - b.delay).slice(v.length >> 1, (v.length >> 1) + 50),
    },
    answer: times,
  }),
  row({
    name: "sortByCachedKey, 42k zip codes by city",
    size: 42_049,
    input: somePlaces,
    ours: (v) => sortByCachedKey(v, (place) => place.city),
    peers: { native: (v) => v.sort((a, b) => (a.city < b.city ? -1 : a.city > b.city ? 1 : 0)) },
    answer: (v) => v.map((place) => place.zip),
  }),
  row({
    name: "sortByCachedKey, 3,201 films by rating, with nulls",
    size: 3201,
    input: someFilms,
    ours: (v) => sortByCachedKey(v, (film) => film["IMDB Rating"], { descending: true }),
    peers: { native: (v) => v.sort((a, b) => rating(b) - rating(a)) },
    answer: (v) => v.map((film) => film.Title),
  }),
];
