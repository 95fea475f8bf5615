// Rewrites each <!-- name --> … <!-- /name --> part of docs/performance.md from the stored results.
import { readFileSync, writeFileSync } from "node:fs";
import { load, type Table } from "./store.js";

const { pages = {}, cliffs = {}, sizes = {}, ...suites } = load("Node 20");
const OTHERS = ["Node 24", "Bun"];

function markdown(headings: string[], rows: Table): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** One cell of a row's results on each of the other runtimes. */
function elsewhere(suite: string, name: string, cell: number): string[] {
  return OTHERS.map((runtime) => load(runtime)[suite]?.[name]?.[cell] ?? "");
}

/** For each kind of input, its lowest figure and where that is. */
function lowestCliffs(): Table {
  const lowest = new Map<string, string[]>();
  for (const [name, , , figure] of Object.values(cliffs).sort((a, b) => Number(b[3]) - Number(a[3]))) {
    const [kind, size, pattern] = name.split(" | ");
    lowest.set(kind, [kind, figure, `${size}, ${pattern}`]);
  }
  return Array.from(lowest.values());
}

const parts: Record<string, string> = {
  pages: markdown(
    ["Rows", "Ours, ms", "Figures", "Target", ...OTHERS],
    Object.values(pages).map(([name, ...cells]) => [
      name.replace("this runtime", "Node 20"),
      ...cells,
      ...elsewhere("pages", name, 2),
    ]),
  ),
  calls: markdown(
    ["Call", "Peer", "Ours, ms", "Figure", "Target", ...OTHERS],
    Object.entries(suites).flatMap(([suite, rows]) =>
      Object.values(rows).map((cells) => [...cells, ...elsewhere(suite, cells[0], 3)]),
    ),
  ),
  cliffs: markdown(["Input", "Lowest figure", "At"], lowestCliffs()),
  sizes: markdown(["Import", "Bytes", "Ceiling"], Object.values(sizes)),
};

const page = new URL("../../../docs/performance.md", import.meta.url);
const filled = readFileSync(page, "utf8").replace(
  /<!-- (\w+) -->[\s\S]*?<!-- \/\1 -->/g,
  (_old, name: string) => `<!-- ${name} -->\n${parts[name]}\n<!-- /${name} -->`,
);
writeFileSync(page, filled);
