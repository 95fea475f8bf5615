// Rewrites each <!-- name --> … <!-- /name --> part of docs/performance.md for which there are stored results.
import { readFileSync, writeFileSync } from "node:fs";
import lodash from "lodash";
import { SIZES } from "./jobs/forms.js";
import { load, median, type Result, rounded } from "./results.js";

function markdown(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function rowByRow(results: Result[]): string {
  const hasLite = results.some(({ lite }) => lite);
  return markdown(
    ["Call", "Beside", "Speed-up", ...(hasLite ? ["From `/lite`"] : [])],
    results.map(({ name, peer, figure, lite }) => [
      name,
      peer,
      ...(hasLite ? [figure, lite] : [figure]).map(rounded),
    ]),
  );
}

/** One line for each job, whose rows are named "job | form | size". */
function jobByJob(results: Result[]): string {
  const jobs = Object.entries(lodash.groupBy(results, ({ name }) => name.split(" | ")[0]));
  const lines = jobs.map(([job, rows]) => {
    const typical = SIZES.map((size) =>
      median(rows.filter(({ name }) => name.endsWith(` ${size}`)).map(({ figure }) => figure)),
    );
    const lite = median(rows.map(({ figure, lite = figure }) => lite));
    const lowest = Math.min(...rows.map(({ figure }) => figure));
    return [job, rows[0].peer, ...[...typical, lowest, lite].map(rounded)];
  });
  return markdown(
    ["Job", "Helper", ...SIZES.map((size) => size.toLocaleString("en")), "Lowest", "`/lite`"],
    lines,
  );
}

const suites = lodash.groupBy(load(), "suite");
const page = new URL("../../../docs/performance.md", import.meta.url);
const filled = readFileSync(page, "utf8").replace(
  /<!-- (\w+) -->.*?<!-- \/\1 -->/gs,
  (part, suite: string) => {
    if (!suites[suite]) return part;
    return `<!-- ${suite} -->\n${(suite === "jobs" ? jobByJob : rowByRow)(suites[suite])}\n<!-- /${suite} -->`;
  },
);
writeFileSync(page, filled);
