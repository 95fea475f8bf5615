import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { assertSame } from "@x/testkit";
import { expect, test } from "vitest";
import { suites } from "../src/suites.js";

test.each(Object.keys(suites))("every contender of %s gives our answer on small input", async (suite) => {
  for (const row of (await suites[suite]()).rows) {
    const answerOf = (run, contender) => {
      const input = row.input(Math.min(row.size, 500), 1, contender);
      return row.answer(run(input), input);
    };
    const ours = answerOf(row.ours, "fresh");
    expect(ours.length).toBeGreaterThan(0);
    for (const [peer, run] of Object.entries(row.peers))
      assertSame(answerOf(run, peer), ours, `${row.name}: ${peer}`);
  }
});

test("the probes start", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const output = execFileSync(process.execPath, [main, "--smoke", "^probe:"], { encoding: "utf8" });
  for (const heading of ["Comparisons", "First call", "Peak memory", "Rust", "Import"])
    expect(output).toContain(heading);
});

test("the command starts its processes and prints a row for each match", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const lines = execFileSync(process.execPath, [main, "--smoke", "selectNth, median"], { encoding: "utf8" })
    .trim()
    .split("\n");
  expect(lines.slice(1)).toEqual([
    expect.stringMatching(/Int32Array.*×/),
    expect.stringMatching(/Float64Array.*×/),
  ]);
});
