import { sortedSliceByKey } from "@x/partial-sort";
import { byId, element } from "./dom.js";

interface Flight {
  number: number;
  delay: number;
  distance: number;
  time: number;
}

interface Column {
  title: string;
  key: (flight: Flight) => number;
  format: (value: number) => string;
}

const PAGE_SIZE = 15;
const clock = (hours: number): string =>
  new Date(Math.round(hours * 60) * 60_000).toISOString().slice(11, 16);
const columns: Column[] = [
  { title: "Row", key: (flight) => flight.number, format: String },
  { title: "Time", key: (flight) => flight.time, format: clock },
  { title: "Distance", key: (flight) => flight.distance, format: (miles) => `${miles} mi` },
  { title: "Delay", key: (flight) => flight.delay, format: (minutes) => `${minutes} min` },
];

function timed<T>(work: () => T): [T, string] {
  const start = performance.now();
  return [work(), `${(performance.now() - start).toFixed(1)} ms`];
}

export function showFlights(records: Omit<Flight, "number">[]): void {
  const flights = records.map(
    ({ delay, distance, time }, i): Flight => ({ number: i + 1, delay, distance, time }),
  );
  const pages = Math.ceil(flights.length / PAGE_SIZE);
  const pageInput = byId<HTMLInputElement>("page");
  let [sortedBy, descending, page] = [columns[3], true, 1];
  let nativeTimer: number | undefined;

  const headings = columns.map((column) => {
    const button = element("button", column.title);
    button.onclick = () => {
      descending = column === sortedBy && !descending;
      sortedBy = column;
      show(1);
    };
    return element("th", button);
  });

  function show(wanted: number): void {
    page = Math.max(1, Math.min(Math.trunc(wanted) || 1, pages));
    pageInput.value = `${page}`;
    const [start, end, { key }] = [(page - 1) * PAGE_SIZE, page * PAGE_SIZE, sortedBy];
    const [rows, ours] = timed(() => sortedSliceByKey(flights, start, end, key, { descending }));

    const cells = (flight: Flight): Node[] =>
      columns.map((column) => element("td", column.format(column.key(flight))));
    byId("rows").replaceChildren(...rows.map((flight) => element("tr", ...cells(flight))));
    for (const [i, heading] of headings.entries())
      heading.ariaSort = columns[i] !== sortedBy ? null : descending ? "descending" : "ascending";
    byId("timing").textContent = `sortedSliceByKey took ${ours}.`;

    // The native sort waits until the page is painted and the clicking has paused.
    clearTimeout(nativeTimer);
    nativeTimer = window.setTimeout(() => {
      const sign = descending ? -1 : 1;
      const [expected, theirs] = timed(() =>
        [...flights].sort((a, b) => sign * (key(a) - key(b))).slice(start, end),
      );
      const same = expected.length === rows.length && expected.every((flight, i) => flight === rows[i]);
      byId("timing").append(` The native sort took ${theirs}, for ${same ? "the same" : "OTHER"} rows.`);
    }, 250);
  }

  byId("headings").replaceChildren(...headings);
  byId("pages").textContent = `of ${pages.toLocaleString("en")}`;
  byId("previous").onclick = () => show(page - 1);
  byId("next").onclick = () => show(page + 1);
  pageInput.onchange = () => show(pageInput.valueAsNumber);
  show(1);
}
