import { toSortedByCachedKey } from "@x/cached-key";
import { selectNth, sortUnstable } from "@x/core-kernels";
import { kLargestByKey, sortedSliceByKey } from "@x/partial-sort";
import { type Film, films as readFilms, flights as readFlights, zipCodes } from "@x/testkit/datasets";
import { show } from "./show.js";

const flights = readFlights();
const films = readFilms();
const places = zipCodes();
const delays = Int32Array.from(flights, (flight) => flight.delay);
const middle = flights.length >> 1;
const percentiles = [middle, Math.ceil(0.99 * flights.length) - 1];
const rating = (film: Film): number | null => film["IMDB Rating"];

console.log(`${flights.length} flights and ${films.length} films, from vega-datasets\n`);

show(
  "The ten worst delays (kLargestByKey)",
  () => kLargestByKey(flights, 10, (flight) => flight.delay),
  () => [...flights].sort((a, b) => b.delay - a.delay).slice(0, 10),
  (worst) => `${worst.map((flight) => flight.delay).join(", ")} minutes`,
);

show(
  "A page from the middle of the table, by distance (sortedSliceByKey)",
  () => sortedSliceByKey(flights, middle, middle + 5, (flight) => flight.distance),
  () => [...flights].sort((a, b) => a.distance - b.distance).slice(middle, middle + 5),
  (page) => page.map((flight) => `${flight.distance} mi, ${flight.delay} min`).join("; "),
);

show(
  "The median delay and the 99th percentile (selectNth)",
  () => percentiles.map((index) => selectNth(delays.slice(), index)),
  () => {
    const sorted = delays.slice().sort();
    return percentiles.map((index) => sorted[index]);
  },
  ([median, high]) => `${median} and ${high} minutes`,
);

show(
  "The delay column, sorted (sortUnstable)",
  () => sortUnstable(delays.slice()),
  () => delays.slice().sort(),
  (sorted) => `from ${sorted[0]} to ${sorted.at(-1)} minutes`,
);

show(
  "Films by rating, the unrated ones last (sortedSliceByKey)",
  () => sortedSliceByKey(films, 0, Infinity, rating, { descending: true }),
  () => [...films].sort((a, b) => (rating(b) ?? -1) - (rating(a) ?? -1)),
  (sorted) => {
    const best = sorted.slice(0, 2).map((film) => `${film.Title} (${rating(film)})`);
    return `${best.join(", ")}, …, then ${sorted.length - sorted.findIndex((film) => rating(film) === null)} unrated`;
  },
);

show(
  "All flights by distance, the latest first within each (toSortedByCachedKey)",
  () =>
    toSortedByCachedKey(flights, [
      (flight) => flight.distance,
      { key: (flight) => flight.delay, descending: true },
    ]),
  () => [...flights].sort((a, b) => a.distance - b.distance || b.delay - a.delay),
  ([first]) => `first ${first.distance} mi, ${first.delay} min`,
);

show(
  `${places.length} zip codes by city (toSortedByCachedKey)`,
  () => toSortedByCachedKey(places, (place) => place.city),
  () => [...places].sort((a, b) => (a.city < b.city ? -1 : a.city > b.city ? 1 : 0)),
  (sorted) => `from ${sorted[0].city} to ${sorted.at(-1)?.city}`,
);
