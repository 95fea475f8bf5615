import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { assertSame } from "@x/testkit";
import { expect, onTestFinished, test } from "vitest";
import { suites } from "../src/suites.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));

test.each(Object.keys(suites))("every contender of %s gives our answer on small input", async (suite) => {
  for (const row of (await suites[suite]()).rows) {
    const answerOf = (run, contender) => {
      const input = row.input(Math.min(row.size, 500), 1, contender);
      return row.answer(run(input), input);
    };
    const ours = answerOf(row.ours, "ours");
    expect(ours.length).toBeGreaterThan(0);
    for (const [peer, run] of Object.entries(row.peers))
      assertSame(answerOf(run, peer), ours, `${row.name}: ${peer}`);
  }
});

test("new processes are timed", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const args = [main, "--smoke", "pages: 1,000 rows"];
  const output = execFileSync(process.execPath, args, { encoding: "utf8" });
  expect(output).toMatch(/\n1,000 rows, first.*(\d, [\d.]+, \d.*){2}/);
});

test("the command starts its processes and prints a row for each match", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const lines = execFileSync(
    process.execPath,
    [main, "--smoke", "--against", root, "^core-kernels: selectNth, median"],
    {
      encoding: "utf8",
    },
  )
    .trim()
    .split("\n")
    .slice(1);
  expect(lines).toEqual([
    expect.stringMatching(/Int32Array.*other build/),
    expect.stringMatching(/Float64Array.*other build/),
  ]);
});

test("a row that the other checkout cannot run says so, and the rest are timed", async () => {
  const older = mkdtempSync(join(tmpdir(), "older-"));
  onTestFinished(() => rmSync(older, { recursive: true }));
  const entry = pathToFileURL(join(root, "packages/cached-key/dist/index.js")).href;
  const names = Object.keys(await import("@x/cached-key")).filter((name) => name !== "take");
  const folder = join(older, "packages/cached-key");
  mkdirSync(join(folder, "dist"), { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "dist/index.js"), `export { ${names} } from "${entry}";`);
  symlinkSync(join(root, "packages/core-kernels"), join(older, "packages/core-kernels"));

  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const args = [main, "--smoke", "--against", older, "^cached-key: (take|rank)"];
  const output = execFileSync(process.execPath, args, { encoding: "utf8" });
  expect(output).toMatch(/take.*not in the other build\nrank.*of the other build's time/);
});

test("short calls are timed in both builds", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const output = execFileSync(process.execPath, [main, "--smoke", "^short: isSorted . 8"], {
    encoding: "utf8",
  });
  expect(output).toMatch(/isSorted \| 8 +is-sorted( +[\d.e-]+){3}\n$/);
});

test("without NumPy, its rows say how to get it", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const output = execFileSync(process.execPath, [main, "--smoke", "^guests: argsort"], {
    encoding: "utf8",
    env: { ...process.env, PYTHON: "no-such-python" },
  });
  expect(output).toMatch(/argsort.*NumPy is not installed: run `pip install numpy`/);
});
