// `toSortedByCachedKey` of 100,000 rows.
import { type Keys, toSortedByCachedKey } from "@x/cached-key";
import type { City, Flight } from "@x/datasets";
import { logNormal, randomArray, uniform } from "../inputs.js";
import { countingSort, hpcSort } from "../peers.js";
import { tables } from "../real-rows.js";
import { positionsIn, type Row, row } from "../row.js";

type Sort<T> = (rows: T[]) => T[];

/** A sort has met short arrays and three other keys before. */
function primeWith(sort: (rows: Flight[], key: (flight: Flight) => number) => unknown): void {
  const keys = [
    (flight: Flight) => flight.delay + 1000,
    (flight: Flight) => flight.time >>> 0,
    (flight: Flight) => flight.distance >> 3,
  ];
  for (let i = 0; i < 300; i++) sort(tables.flights(50), keys[i % 3]);
}

function sortOf<T>(
  what: string,
  input: (n: number) => T[],
  keys: Keys<T>,
  peers: Record<string, Sort<T>>,
): Row {
  return row({
    name: what,
    size: 100_000,
    hasLite: true,
    // A counting sort is written for one key, so beside it neither side has met another.
    prime: peers["a counting sort"]
      ? undefined
      : (contender) => primeWith(contender === "hpc-algorithms" ? hpcSort : toSortedByCachedKey),
    input,
    ours: (rows) => toSortedByCachedKey(rows, keys),
    peers,
    answer: positionsIn,
  });
}

function native<T>(compare: (a: T, b: T) => number): Record<string, Sort<T>> {
  return { native: (rows) => rows.slice().sort(compare) };
}

type Measured = { value: number };
const measured = (value: (random: () => number) => number) => (n: number) =>
  JSON.parse(JSON.stringify(randomArray(n, 1, (random) => ({ value: value(random) })))) as Measured[];
const value = (each: Measured): number => each.value;
const byValue = native<Measured>((a, b) => a.value - b.value);

const distance = (flight: Flight): number => flight.distance;
const byDistance = native<Flight>((a, b) => a.distance - b.distance);
const twoColumns = [distance, { key: (flight: Flight) => flight.delay, descending: true }];
const byTwoColumns = native<Flight>((a, b) => a.distance - b.distance || b.delay - a.delay);

function withLateFlights(n: number): Flight[] {
  const flights = tables.flights(n);
  const late = flights.splice(-100);
  return byTwoColumns.native(flights).concat(late);
}

export const rows: Row[] = [
  sortOf("Flights by distance", tables.flights, distance, {
    ...byDistance,
    "hpc-algorithms": (rows) => hpcSort(rows.slice(), distance),
  }),
  sortOf("Flights by distance, as the only key", tables.flights, distance, {
    "a counting sort": (rows) => countingSort(rows, distance),
  }),
  sortOf(
    "Ids of 30 bits",
    measured((random) => (random() * 2 ** 30) | 0),
    value,
    { "hpc-algorithms": (rows) => hpcSort(rows.slice(), value) },
  ),
  sortOf("Doubles", measured(uniform), value, byValue),
  sortOf("Log-normal doubles", measured(logNormal), value, byValue),
  sortOf("Flights by two columns", tables.flights, twoColumns, byTwoColumns),
  sortOf("Flights by a tuple", tables.flights, (flight) => [flight.distance, -flight.delay], byTwoColumns),
  sortOf(
    "Cities by name",
    tables.cities,
    (city) => city.name,
    native<City>((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)),
  ),
  sortOf("Sorted flights", (n) => byDistance.native(tables.flights(n)), distance, byDistance),
  sortOf("Sorted flights and 100 more, by two columns", withLateFlights, twoColumns, byTwoColumns),
];
