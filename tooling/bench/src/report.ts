// Rewrites the chart, and each <!-- name --> … <!-- /name --> part of docs/performance.md, from the stored results.
import { readFileSync, writeFileSync } from "node:fs";
import { chart } from "./chart.js";
import type { Result } from "./measure.js";
import { rows as gridRows } from "./rows/grid.js";
import { loadAll, type Table } from "./store.js";
import { cellsOf, figure, HEADINGS, speedUp } from "./table.js";

const docs = new URL("../../../docs/", import.meta.url);
const [main, ...others] = loadAll();
const results = Object.values(main.rows).filter((result) => result.suite !== "grid");
const ratio = (result: Result | undefined): string => (result ? `${figure(speedUp(result, "used"))}×` : "");

function markdown([headings, ...rows]: Table): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function grid(): Table {
  const patterns = new Set<string>();
  const lines = new Map<string, string[]>();
  // In the suite's order, whatever order the cells were measured in.
  for (const result of gridRows.flatMap(({ name }) => main.rows[name] ?? [])) {
    const [kind, size, pattern] = result.name.split(" | ");
    const cells = lines.get(`${kind}, ${size}`) ?? [];
    const speed = speedUp(result, "used");
    const shown = speed.toFixed(speed < 1 ? 2 : speed < 10 ? 1 : 0);
    cells[[...patterns.add(pattern)].indexOf(pattern)] =
      speed < (result.target ?? 0) ? `**${shown}**` : shown;
    lines.set(`${kind}, ${size}`, cells);
  }
  return [["Input", ...patterns], ...Array.from(lines, ([name, cells]) => [name, ...cells])];
}

const parts: Record<string, string> = {
  machine: `Measured on ${main.hardware}, with ${main.runtime} unless a column says otherwise.`,
  rows: markdown([
    [...HEADINGS, ...others.map(({ runtime }) => runtime)],
    ...results.map((result) => [...cellsOf(result), ...others.map(({ rows }) => ratio(rows[result.name]))]),
  ]),
  grid: markdown(grid()),
  ...Object.fromEntries(Object.entries(main.probes).map(([name, table]) => [name, markdown(table)])),
};

const page = new URL("performance.md", docs);
const filled = readFileSync(page, "utf8").replace(
  /<!-- (\w+) -->[\s\S]*?<!-- \/\1 -->/g,
  (old, name: string) => (name in parts ? `<!-- ${name} -->\n${parts[name]}\n<!-- /${name} -->` : old),
);
writeFileSync(page, filled);
writeFileSync(
  new URL("performance.svg", docs),
  chart(
    results.filter(({ target }) => target),
    main.runtime,
  ),
);
