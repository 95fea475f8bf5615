import { readFileSync } from "node:fs";
import { argsortColumns, rank, take, toSortedByCachedKey } from "@x/cached-key";
import { Chunk } from "@x/chunk";
import { collation } from "@x/collation";
import { sortUnstable } from "@x/core-kernels";
import {
  datasetPath,
  type Film,
  type Flight,
  cities as readCities,
  films as readFilms,
  flights as readFlights,
  zipCodes,
} from "@x/datasets";
import { dedup, runsByKey } from "@x/dedup";
import { isSorted } from "@x/is-sorted";
import { kLargestByKey, maxByKey, shortlist, sortedSliceByKey } from "@x/partial-sort";
import { quantile } from "@x/quantile";
import { lowerBound, merge, nearestByKey } from "@x/sorted";
import { stoogeSort } from "@x/stooge";
import { show } from "./show.js";

const flights = readFlights();
const films = readFilms();
const places = zipCodes();
const delays = Int32Array.from(flights, (flight) => flight.delay);
const middle = flights.length >> 1;
const shares = [0.5, 0.9, 0.99];
const rating = (film: Film): number | null => film["IMDB Rating"];

console.log(
  `${flights.length} flights and ${films.length} films, from vega-datasets; cities from GeoNames\n`,
);

show(
  "The ten worst delays (kLargestByKey)",
  () => kLargestByKey(flights, 10, "delay"),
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
  "The median delay, and the 90th and 99th percentiles (quantile)",
  () => quantile(delays, shares, { method: "inverted_cdf" }),
  () => {
    const sorted = delays.slice().sort();
    return shares.map((share) => sorted[Math.ceil(sorted.length * share) - 1]);
  },
  (minutes) => `${minutes.join(", ")} minutes`,
);

const halves = [delays.slice(0, middle).sort(), delays.slice(middle).sort()];
show(
  "Two sorted halves of the delays, merged for the flights over 15 minutes early (merge, lowerBound)",
  () => {
    const merged = merge(halves);
    return Array.from(
      { length: lowerBound(halves[0], -15) + lowerBound(halves[1], -15) },
      () => merged.next().value,
    );
  },
  () => halves.flatMap((half) => Array.from(half.filter((delay) => delay < -15))).sort((a, b) => a - b),
  (early) => `${early.length} flights, from ${early[0]} minutes`,
);

show(
  "The three longest flights of a stream (shortlist)",
  () => {
    const longest = shortlist(3, (flight: Flight) => flight.distance, { descending: true });
    for (const flight of flights) longest.add(flight);
    return longest.toArray();
  },
  () => [...flights].sort((a, b) => b.distance - a.distance).slice(0, 3),
  (longest) => `${longest.map((flight) => flight.distance).join(", ")} miles`,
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
  () => toSortedByCachedKey(flights, ["distance", { key: "delay", descending: true }]),
  () => [...flights].sort((a, b) => a.distance - b.distance || b.delay - a.delay),
  ([first]) => `first ${first.distance} mi, ${first.delay} min`,
);

show(
  `${places.length} zip codes by city (toSortedByCachedKey)`,
  () => toSortedByCachedKey(places, (place) => place.city),
  () => [...places].sort((a, b) => (a.city < b.city ? -1 : a.city > b.city ? 1 : 0)),
  (sorted) => `from ${sorted[0].city} to ${sorted.at(-1)?.city}`,
);

const cities = readCities();
const swedish = new Intl.Collator("sv");
show(
  `${cities.length} cities in Swedish order (collation)`,
  () => toSortedByCachedKey(cities, (city) => city.name, { compare: collation("sv") }),
  () => [...cities].sort((a, b) => swedish.compare(a.name, b.name)),
  (sorted) => `near the end, ${sorted.at(-200)?.name}`,
);

show(
  "A page by country, the largest city first within each (sortedSliceByKey with levels)",
  () =>
    sortedSliceByKey(cities, 0, 3, [
      (city) => city.country,
      { key: (city) => city.population, descending: true },
    ]),
  () =>
    [...cities]
      .sort((a, b) => (a.country < b.country ? -1 : a.country > b.country ? 1 : b.population - a.population))
      .slice(0, 3),
  (page) => page.map((city) => `${city.name} (${city.country})`).join(", "),
);

show(
  "The best-rated film, though some have no rating (maxByKey)",
  () => maxByKey(films, "IMDB Rating"),
  () => films.reduce((best, film) => ((rating(film) ?? -1) > (rating(best) ?? -1) ? film : best)),
  (best) => `${best?.Title}`,
);

show(
  "Each film's place by rating, ties sharing one (rank)",
  () => rank(films, "IMDB Rating", { descending: true }),
  () => {
    const sorted = films.map((film) => rating(film) ?? -1).sort((a, b) => b - a);
    return Float64Array.from(films, (film) => sorted.indexOf(rating(film) ?? -1) + 1);
  },
  (ranks) => `${films[0].Title} is number ${ranks[0]}`,
);

const byDistance = toSortedByCachedKey(flights, "distance");
show(
  "The flight that is closest to 3,000 miles (nearestByKey)",
  () => byDistance[nearestByKey(byDistance, 3000, "distance")],
  () =>
    byDistance.reduce((best, flight) =>
      Math.abs(flight.distance - 3000) < Math.abs(best.distance - 3000) ? flight : best,
    ),
  (flight) => `${flight.distance} miles`,
);

show(
  "The flights in groups of one distance (runsByKey)",
  () => Array.from(runsByKey(byDistance, "distance"), (run) => run.length),
  () =>
    Array.from(
      byDistance
        .reduce(
          (counts, { distance }) => counts.set(distance, (counts.get(distance) ?? 0) + 1),
          new Map<number, number>(),
        )
        .values(),
    ),
  (sizes) => `${sizes.length} groups, the largest of ${Math.max(...sizes)} flights`,
);

const distances = Int16Array.from(flights, (flight) => flight.distance);
show(
  "The delays of a table of typed columns, by distance and then delay downward (argsortColumns, take)",
  () => take(delays, argsortColumns([distances, { values: delays, descending: true }])),
  () => {
    const positions = Array.from(delays.keys()).sort(
      (i, j) => distances[i] - distances[j] || delays[j] - delays[i],
    );
    return Int32Array.from(positions, (i) => delays[i]);
  },
  (sorted) => `${sorted.slice(0, 5).join(", ")}, … minutes`,
);

const departures = Float64Array.from(flights, (flight) => flight.time);
show(
  "Are the flights in order of departure? (isSorted)",
  () => isSorted(departures),
  () => departures.every((time, i) => i === 0 || departures[i - 1] <= time),
  (sorted) => (sorted ? "yes" : "no"),
);

show(
  "The distinct delays (sortUnstable, then dedup)",
  () => dedup(sortUnstable(delays.slice())),
  () => Int32Array.from(new Set(delays)).sort(),
  (distinct) => `${distinct.length} values`,
);

show(
  "Fifty delays, the slow way (stoogeSort)",
  () => stoogeSort(delays.slice(0, 50)),
  () => delays.slice(0, 50).sort(),
  (sorted) => `from ${sorted[0]} to ${sorted.at(-1)} minutes`,
);

// Pieces as small as a network packet, which rarely end where a line does.
const file = readFileSync(datasetPath("zipcodes.csv"));
const packets = Array.from({ length: Math.ceil(file.length / 1460) }, (_, i) =>
  file.subarray(1460 * i, 1460 * (i + 1)),
);
const decoder = new TextDecoder();
const NEWLINE = 10;
show(
  `zipcodes.csv split into lines, as it arrives in ${packets.length} pieces (Chunk)`,
  () => {
    const lines: string[] = [];
    let pending = Chunk.empty<number>();
    for (const packet of packets) {
      pending = pending.concat(Chunk.wrap<number>(packet));
      if (pending.indexOfSlice([NEWLINE], -packet.length) < 0) continue;
      const [complete, rest] = pending.splitAt(pending.size - packet.length + packet.lastIndexOf(NEWLINE));
      let text = "";
      for (const piece of complete.pieces()) text += decoder.decode(piece as Uint8Array, { stream: true });
      lines.push(...(text + decoder.decode()).split("\n"));
      pending = rest.drop(1);
    }
    return lines;
  },
  () => decoder.decode(Buffer.concat(packets)).split("\n").slice(0, -1),
  (lines) => `${lines.length} lines, the last "${lines.at(-1)}"`,
);
