// Rewrites each <!-- name --> … <!-- /name --> part of docs/performance.md from the stored results, and its chart.
import { readFileSync, writeFileSync } from "node:fs";
import lodash from "lodash";
import { chart } from "./chart.js";
import { type Entry, load } from "./store.js";
import { figure, figures, type Table } from "./table.js";

const {
  pages = {},
  cliffs = {},
  short = {},
  guests = {},
  alone = {},
  lengths,
  sweep: _sweep,
  names: _names,
  ...suites
} = load("Node 20");
const OTHERS = ["Node 24", "Bun"];

function markdown(headings: string[], rows: Table): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A row's figures on each of the other runtimes. */
function elsewhere(suite: string, name: string): string[] {
  return OTHERS.map((runtime) => figures(load(runtime)[suite]?.[name]?.figure));
}

/** Rows by the first part of their names, which have several parts. */
function families(rows: Record<string, Entry>): [string, (Entry & { at: string })[]][] {
  const named = Object.entries(rows).map(([name, entry]) => {
    const [family, ...rest] = name.split(" | ");
    return { ...entry, family, at: rest.join(", ") };
  });
  return Object.entries(lodash.groupBy(named, "family"));
}

const parts: Record<string, string> = {
  short: markdown(
    ["Call", "Fastest peer", "Ours, ns", "Speed-up", "`/lite`"],
    families(short).map(([name, entries]) => [
      name,
      lodash.uniq(entries.map(({ peer }) => peer)).join(", "),
      figures(entries.map(({ ours }) => 1e6 * ours[0])),
      figures(entries.flatMap((entry) => entry.figure)),
      figures(entries.flatMap((entry) => entry.lite)),
    ]),
  ),
  alone: markdown(
    ["Call", "Peer", "Ours, ms", "Speed-up", "`/lite`"],
    Object.entries(alone).map(([name, { peer, ours, figure, lite }]) => [
      name,
      peer,
      ...[ours, figure, lite].map(figures),
    ]),
  ),
  pages: markdown(
    ["Rows", "Ours, ms", "Speed-up", ...OTHERS],
    Object.entries(pages).map(([name, entry]) => [
      name.replace("this runtime", "Node 20"),
      figures(entry.ours),
      figures(entry.figure),
      ...elsewhere("pages", name),
    ]),
  ),
  calls: markdown(
    ["Call", "Fastest peer", "Ours, ms", "Speed-up", "`/lite`", "Beside native", ...OTHERS],
    Object.entries(suites).flatMap(([suite, rows]) =>
      Object.entries(rows).map(([name, entry]) => [
        name,
        entry.peer,
        ...[entry.ours, entry.figure, entry.lite, entry.native].map(figures),
        ...elsewhere(suite, name),
      ]),
    ),
  ),
  guests: markdown(
    ["Call", "Peer", "Ours, ms", "Speed-up", "Held to AVX2"],
    Object.entries(guests).map(([name, entry]) => [
      name,
      entry.peer,
      figures(entry.ours),
      figure(entry.figure[0]),
      figures(entry.figure.slice(1)),
    ]),
  ),
  cliffs: markdown(
    ["Input", "Lowest speed-up", "At"],
    families(cliffs).map(([name, entries]) => {
      const [lowest] = entries.sort((a, b) => a.figure[0] - b.figure[0]);
      return [name, figure(lowest.figure[0]), lowest.at];
    }),
  ),
};

/** The new table, with each old row that has no stored result, so that one suite can be timed alone. */
function merged(old: string, table: string): string {
  const lines = [...old.trim().split("\n"), ...table.split("\n")];
  return [...new Map(lines.map((line) => [line.split("|")[1], line])).values()].join("\n");
}

const page = new URL("../../../docs/performance.md", import.meta.url);
const filled = readFileSync(page, "utf8").replace(
  /<!-- (\w+) -->([\s\S]*?)<!-- \/\1 -->/g,
  (_part, name: string, old: string) => `<!-- ${name} -->\n${merged(old, parts[name])}\n<!-- /${name} -->`,
);
writeFileSync(page, filled);
if (lengths) writeFileSync(new URL("performance.svg", page), `${await chart(lengths)}\n`);
