// pnpm bench [filter…] [--smoke]. A filter is a regular expression, tried on "suite: row" and on "probe: name".
import { parseArgs } from "node:util";
import { dismiss, hire, measure, type Team } from "./measure.js";
import { probes } from "./probes/index.js";
import { save } from "./store.js";
import { suites } from "./suites.js";
import { cellsOf, HEADINGS, line } from "./table.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean" } },
});
const smoke = values.smoke === true;
const filter = new RegExp(positionals.join("|"), "i");

let count = 0;
let team: Team | undefined;
let family: string | undefined;
try {
  for (const [suite, load] of Object.entries(suites)) {
    for (const row of (await load()).rows.filter(({ name }) => filter.test(`${suite}: ${name}`))) {
      if (!count++) console.log(line(HEADINGS));
      if (!team || !row.family || row.family !== family) {
        dismiss(team);
        team = await hire(suite, row);
      }
      family = row.family;
      const result = await measure(suite, row, team, smoke);
      console.log(line(cellsOf(result)));
      if (!smoke) save("rows", row.name, result);
    }
  }
} finally {
  dismiss(team);
}

for (const [name, probe] of Object.entries(probes).filter(([name]) => filter.test(`probe: ${name}`))) {
  count++;
  const table = await probe(smoke);
  console.log(`\n${table.map(line).join("\n")}`);
  if (!smoke) save("probes", name, table);
}

if (!count) {
  console.error(`Nothing matches ${filter}. The suites are ${Object.keys(suites).join(", ")}, and probe.`);
  process.exitCode = 1;
}
