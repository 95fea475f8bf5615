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

test.each([
  ["^main:", 10],
  ["^jobs: .* 2000$", 200],
  ["^jobs: stooge", 3],
  ["^long:", 9],
  ["^chunk: (?!.*MB)", 10],
  ["^pages: Node, (a visit|first call, 1,000)", 2],
])("every contender of %s gives our answer on small input", (filter, count) => {
  expect(bench(filter).length).toBeGreaterThanOrEqual(count);
});

test("both builds are timed beside those of another checkout", () => {
  expect(bench("--against", root, "^main: Doubles")).toEqual([
    expect.stringMatching(/^Doubles +native( +[\d.e-]+){5}$/),
  ]);
});

test("without NumPy, its rows say how to get it", () => {
  expect(bench("^numpy:")).toEqual([
    expect.stringContaining("NumPy is not installed: run `pip install numpy`"),
  ]);
});
