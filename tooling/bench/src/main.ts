// pnpm bench [filter] [--smoke]
import { parseArgs } from "node:util";
import { measure } from "./measure.js";
import { suites } from "./suites.js";
import { cellsOf, HEADINGS, line } from "./table.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean" } },
});
const filter = new RegExp(positionals.join("|"), "i");

console.log(line(HEADINGS));
let count = 0;
for (const [suite, load] of Object.entries(suites)) {
  for (const row of (await load()).rows) {
    if (!filter.test(`${suite}: ${row.name}`)) continue;
    console.log(line(cellsOf(await measure(suite, row, values.smoke === true))));
    count++;
  }
}
if (!count) {
  console.error(`No row matches ${filter}. The suites are ${Object.keys(suites).join(", ")}.`);
  process.exitCode = 1;
}
