// pnpm bench [filter…] [--against checkout] [--smoke]. A filter is a regular expression, tried on "suite: row".
import { parseArgs } from "node:util";
import { lines, measureLine } from "./first/index.js";
import { dismiss, hire, measure, type Team } from "./measure.js";
import { packagesOf } from "./other-build.js";
import { sizes } from "./sizes.js";
import { save } from "./store.js";
import { suites } from "./suites.js";
import { cellsOf, figure, line } from "./table.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean" }, against: { type: "string" } },
});
const { smoke = false, against } = values;
const filter = new RegExp(positionals.join("|"), "i");
let count = 0;

function publish(suite: string, cells: string[], note = ""): void {
  count++;
  console.log(line(cells.concat(note)));
  if (!smoke && !against) save(suite, cells);
}

for (const each of lines.filter(({ name }) => filter.test(`pages: ${name}`))) {
  const times = await measureLine(each, smoke);
  const list = (of: (cell: (typeof times)[0], i: number) => number): string =>
    times.map(of).map(figure).join(", ");
  const other = against ? await measureLine(each, smoke, packagesOf(against)) : undefined;
  const cells = [each.name, list(({ ours }) => ours), list(({ ours, peer }) => peer / ours), each.target];
  publish(
    "pages",
    cells,
    other && `takes ${list(({ ours }, i) => ours / other[i].ours)} of the other build's time`,
  );
}

let team: Team | undefined;
let family: string | undefined;
try {
  for (const [suite, load] of Object.entries(suites)) {
    for (const row of (await load()).rows.filter(({ name }) => filter.test(`${suite}: ${name}`))) {
      if (row.isSlow && !positionals.length) continue;
      if (!team || !row.family || row.family !== family) {
        dismiss(team);
        team = await hire(suite, row, against);
      }
      family = row.family;
      const result = await measure(row, team, smoke);
      const { ours, other } = result.times;
      publish(suite, cellsOf(result), against && `takes ${figure(ours / other)} of the other build's time`);
    }
  }
} finally {
  dismiss(team);
}

if (filter.test("sizes: ")) for (const cells of sizes()) publish("sizes", cells);

if (!count) {
  console.error(
    `Nothing matches ${filter}. The suites are pages, ${Object.keys(suites).join(", ")} and sizes.`,
  );
  process.exitCode = 1;
}
