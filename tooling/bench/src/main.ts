// npm run bench -- [filter…] [--against checkout] [--processes n] [--smoke]. A filter is a regular expression, tried on "suite: row".
import { parseArgs } from "node:util";
import lodash from "lodash";
import { pages, timePage } from "./first/index.js";
import { MEMORY_ROW, megabytesHeld } from "./memory.js";
import { rounded, type Settings, save, type Times } from "./results.js";
import { peersOf } from "./row.js";
import { suites } from "./suites.js";
import { timeWarm } from "./warm.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean" }, against: { type: "string" }, processes: { type: "string" } },
});
const { smoke = false, against, processes } = values;
const settings: Settings = { smoke, against, processes: smoke ? 1 : Number(processes) || undefined };
const filter = new RegExp(positionals.join("|"), "i");
const HEADINGS = ["Call", "Peer", "Ours, ms", "Figure", "/lite"];
const WIDTHS = [64, 18, 9, 7, 7, 0];
let count = 0;

function print(cells: string[]): void {
  if (!count++) print([...HEADINGS, against ? "Beside the other checkout" : ""]);
  console.log(
    cells
      .map((cell, i) => cell.padEnd(WIDTHS[i]))
      .join(" ")
      .trimEnd(),
  );
}

function publish(suite: string, name: string, peers: string[], times: Times): void {
  const beside = (peer: string, build: string): number | undefined => times[peer] / times[build] || undefined;
  const results = peers.map((peer) => {
    return {
      suite,
      name,
      peer,
      milliseconds: times.ours,
      figure: times[peer] / times.ours,
      lite: beside(peer, "lite"),
    };
  });
  const gains = ["ours", "lite"].map((build) => rounded(beside(`other ${build}`, build))).join(" ");
  for (const { peer, figure, lite } of results)
    print([name, peer, ...[times.ours, figure, lite].map(rounded), gains]);
  if (!smoke) save(results);
}

for (const page of pages.filter(({ name }) => filter.test(`pages: ${name}`))) {
  if (!page.isOptional || positionals.length)
    publish("pages", page.name, ["native"], await timePage(page, settings));
}

for (const [suite, load] of Object.entries(suites)) {
  const wanted = (await load()).rows.filter(({ name }) => filter.test(`${suite}: ${name}`));
  const remedy = wanted[0]?.guest?.missing();
  if (remedy) print([suite, `${wanted[0].guest?.name} is not installed: ${remedy}`]);
  const families = lodash.groupBy(remedy ? [] : wanted, (row) => (smoke ? suite : (row.family ?? row.name)));
  for (const rows of Object.values(families)) {
    const times = await timeWarm(suite, rows, settings);
    for (const [i, row] of rows.entries()) publish(suite, row.name, peersOf(row), times[i]);
  }
}

if (filter.test(`chunk: ${MEMORY_ROW}`)) {
  const peers = ["immutable", "list"];
  publish(
    "chunk",
    MEMORY_ROW,
    peers,
    Object.fromEntries(["ours", ...peers].map((name) => [name, megabytesHeld(name)])),
  );
}

if (!count) {
  console.error(`Nothing matches ${filter}. The suites are pages, ${Object.keys(suites).join(", ")}.`);
  process.exitCode = 1;
}
