import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const env = { ...process.env, PYTHON: "no-such-python" };

/** The lines below the headings. The command fails if two contenders disagree. */
const bench = (...args) =>
  execFileSync(process.execPath, [main, "--smoke", ...args], { encoding: "utf8", env })
    .trim()
    .split("\n")
    .slice(1);

const FEWEST_ROWS = {
  "^main:": [/^(Flights|Ids|Doubles|Cities|Sorted)/, 9],
  "^jobs: .* 2000$": [/\| 2000 /, 200],
  "^jobs: stoogeSort . price": [/^stoogeSort/, 1],
  "^long:": [/, .*(1M|100k cities)/, 9],
  "^chunk: (?!.*MB)": [/^Chunk/, 10],
  "^pages: Node, (a visit|first call, 1,000)": [/^Node/, 2],
  "^numpy:": [/NumPy is not installed: run `pip install numpy`/, 1],
};

test("every contender gives our answer on small input, and the rows of NumPy say how to get it", () => {
  const lines = bench(...Object.keys(FEWEST_ROWS));
  for (const [filter, [pattern, count]] of Object.entries(FEWEST_ROWS))
    expect(lines.filter((line) => pattern.test(line)).length, filter).toBeGreaterThanOrEqual(count);
});

test("both builds are timed beside those of another checkout", () => {
  expect(bench("--against", root, "^main: Doubles")).toEqual([
    expect.stringMatching(/^Doubles +native( +[\d.e-]+){5}$/),
  ]);
});
