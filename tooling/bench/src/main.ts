// pnpm bench [filter…] [--against checkout] [--smoke]. A filter is a regular expression, tried on "suite: row".
import { parseArgs } from "node:util";
import { lines, measureLine } from "./first/index.js";
import { measure, measureAlone, startWorkers, stopWorkers, type Workers } from "./measure.js";
import { MEMORY_ROW, megabytesHeld } from "./memory.js";
import { packagesOf } from "./other-build.js";
import { type Entry, save } from "./store.js";
import { suites } from "./suites.js";
import { figures, line } from "./table.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean" }, against: { type: "string" } },
});
const { smoke = false, against } = values;
const filter = new RegExp(positionals.join("|"), "i");
let count = 0;

function print(cells: string[]): void {
  if (!count++) console.log(line(["Call", "Peer", "Ours, ms", "Figure", "/lite", "Beside native"]));
  console.log(line(cells));
}

/** @param other - The milliseconds of the other build. */
function publish(suite: string, name: string, entry: Entry, other: number[]): void {
  const { peer, ours, figure, lite, native } = entry;
  const share = figures(other.map((time, i) => ours[i] / time));
  const note = against && (other[0] ? `takes ${share} of the other build's time` : "not in the other build");
  print([name, peer, figures(ours), figures(figure), note ?? figures(lite), figures(native)]);
  if (!smoke && !against) save(suite, name, entry);
}

for (const each of lines.filter(({ name }) => filter.test(`pages: ${name}`))) {
  if (each.isSlow && !positionals.length) continue;
  const times = await measureLine(each, smoke);
  const other = against && !each.isLite ? await measureLine(each, smoke, packagesOf(against)) : [];
  const ours = times.map((time) => time.ours);
  const figure = times.map((time) => time.peer / time.ours);
  publish(
    "pages",
    each.name,
    { peer: "native", ours, figure, lite: [] },
    other.map((time) => time.ours),
  );
}

let workers: Workers | undefined;
let family: string | undefined;
try {
  for (const [suite, load] of Object.entries(suites)) {
    for (const row of (await load()).rows.filter(({ name }) => filter.test(`${suite}: ${name}`))) {
      if (row.isSlow && !positionals.length) continue;
      const remedy = row.guests?.[0].missing();
      if (remedy) {
        print([row.name, `${row.guests?.[0].name} is not installed: ${remedy}`]);
        continue;
      }
      if (!workers || !row.family || row.family !== family) {
        stopWorkers(workers);
        workers = row.isAlone ? undefined : await startWorkers(suite, row, against);
      }
      family = row.family;
      const { peer, times } = await (workers
        ? measure(row, workers, smoke)
        : measureAlone(suite, row, smoke, against));
      const { ours, lite, other } = times;
      const peers = row.guests?.map(({ name }) => name) ?? [peer];
      const entry = {
        peer,
        ours: [ours],
        figure: peers.map((name) => times[name] / ours),
        lite: lite ? [times[peer] / lite] : [],
        native:
          peer !== "native" && times.native
            ? [ours, ...(lite ? [lite] : [])].map((time) => times.native / time)
            : undefined,
      };
      publish(suite, row.name, entry, [other]);
    }
  }
} finally {
  stopWorkers(workers);
}

if (filter.test(`chunk: ${MEMORY_ROW}`)) {
  const ours = megabytesHeld("ours");
  for (const peer of ["immutable", "list"]) {
    const entry = { peer, ours: [ours], figure: [megabytesHeld(peer) / ours], lite: [] };
    publish("chunk", `${MEMORY_ROW}, beside ${peer}`, entry, []);
  }
}

if (!count) {
  console.error(`Nothing matches ${filter}. The suites are pages, ${Object.keys(suites).join(", ")}.`);
  process.exitCode = 1;
}
