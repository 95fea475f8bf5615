// Runs what the README and docs/installing.md tell a user to type: on a clean checkout, from a plain shell.
import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { packageNames, plainEnvironment, root, run } from "@x/checks/workspace";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { expectClean, expectCompiles, expectWorks, project } from "../src/consumers.js";
import { expectFaultsFail, expectManualWorks } from "../src/manual.js";
import { copyRepository, scratchFolder } from "../src/scratch.js";
import { linesOf } from "../src/typed-commands.js";

const scratch = scratchFolder();
const clone = join(scratch, "clone");
const commands = [...new Set([...linesOf("README.md", "sh"), ...linesOf("docs/installing.md", "sh")])];
const [overrides, allowedBuilds] = linesOf("docs/installing.md", "json");

beforeAll(() => {
  copyRepository(clone);
  // `npm test` has built the same sources from nothing.
  process.env.TURBO_CACHE_DIR = join(root, ".turbo/cache");
  // A reader who types `pnpm` has installed it.
  mkdirSync(join(scratch, "bin"));
  symlinkSync(join(root, "node_modules/pnpm/bin/pnpm.cjs"), join(scratch, "bin/pnpm"));
  process.env.PATH += delimiter + join(scratch, "bin");
});

/** `text` with its placeholders filled in. */
function filled(text) {
  const { version } = JSON.parse(readFileSync(join(clone, "packages/core-kernels/package.json"), "utf8"));
  return text
    .replaceAll("/path/to/clone", clone)
    .replaceAll("/path/to/tarballs", join(clone, "tarballs"))
    .replaceAll("<version>", version)
    .replaceAll("<commit>", run(clone, "git", "rev-parse", "HEAD").trim());
}

const type = (folder, command) => run(folder, "bash", "-c", filled(command));

/** Types `command` in a new project, whose package.json has `settings`. */
function installed(command, settings = "{}") {
  const folder = project(join(scratch, `project-${commands.indexOf(command)}`), JSON.parse(filled(settings)));
  type(folder, command);
  return folder;
}

function expectAllWork(folder) {
  for (const name of packageNames) expectWorks(folder, name, `@x/slices/${name}`);
}

/** For the start of each command, how to run it and what to expect. */
const checks = {
  "npm run demo": (command) => expect(type(clone, command)).toMatch(/42050 lines, .*\n.*same answer\n+$/),
  "npm test": (command) => expect(readFileSync(join(root, ".ci/run"), "utf8")).toContain(`\n${command}\n`),
  async "npm run playground"(command) {
    const server = spawn("bash", ["-c", command], { cwd: clone, env: plainEnvironment(), detached: true });
    onTestFinished(() => void (server.exitCode ?? process.kill(-server.pid)));
    let output = "";
    const url = await new Promise((resolve, reject) => {
      server.on("exit", () => reject(new Error(`it ended:\n${output}`)));
      server.stderr.on("data", (text) => (output += text));
      server.stdout.on("data", (text) => {
        output += text;
        const [found] = stripVTControlCharacters(output).match(/http:\/\/localhost:\d+\//) ?? [];
        if (found) resolve(found);
      });
    });
    expect(await (await fetch(url)).text()).toContain("<table");
    expect(await (await fetch(`${url}src/table.ts`)).text()).toContain("import");
    expect(await (await fetch(`${url}cities.js`)).text()).toContain("Reykjavík");
  },
  async "npm run docs"(command) {
    expect(type(clone, command)).toMatch(/Open site\/index.html\n$/);
    await expectManualWorks(join(clone, "site"));
    expectFaultsFail(clone);
  },
  "npm run tarballs": (command) => expect(type(clone, command)).toMatch(/x-stooge-[\d.]+tgz/),
  "npm install /path": (command) => expectWorks(installed(command), "partial-sort", "@x/partial-sort"),
  "pnpm add /path": (command) =>
    expectWorks(installed(command, overrides), "partial-sort", "@x/partial-sort"),
  "npm install git"(command) {
    const folder = installed(command);
    expectAllWork(folder);
    expectCompiles(folder, "@x/slices/");
    run(
      folder,
      "tar",
      "-czf",
      "slices.tgz",
      "--transform=s,^slices,package,",
      "-C",
      "node_modules/@x",
      "slices",
    );
    expectClean(join(folder, "slices.tgz"));
  },
  'pnpm add "git': (command) => expectAllWork(installed(command, allowedBuilds)),
};
const startOf = (command) => Object.keys(checks).find((start) => command.startsWith(start));

test("each command has its check, and each check its command", () => {
  expect(new Set(commands.map(startOf))).toEqual(new Set(Object.keys(checks)));
});

test.each(commands)("%s", (command) => checks[startOf(command)](command));
