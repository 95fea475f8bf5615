// Runs what the README and docs/installing.md tell a user to type: on one clean checkout, from a plain shell.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { packageNames, plainEnvironment, root, run, scope } from "@x/checks/workspace";
import { expect, onTestFinished } from "vitest";
import { expectClean, expectWorks, project } from "../src/consumers.js";
import { expectFaultsFail, expectManualWorks } from "../src/manual.js";
import { cleanCheckout, commands, testCommands, type } from "../src/reader.js";
import { scratchFolder } from "../src/scratch.js";
import { linesOf } from "../src/typed-commands.js";

const scratch = scratchFolder();
const clone = cleanCheckout(scratch);
const [overrides, allowedBuilds] = linesOf("docs/installing.md", "json");

/** `text` with its placeholders filled in. */
function filled(text) {
  const { version } = JSON.parse(readFileSync(join(clone, "packages/core-kernels/package.json"), "utf8"));
  return text
    .replaceAll("/path/to/clone", clone)
    .replaceAll("/path/to/tarballs", join(clone, "tarballs"))
    .replaceAll("<version>", version)
    .replaceAll("<commit>", run(clone, "git", "rev-parse", "HEAD").trim());
}

/** Types `command` in a new project, whose package.json has `settings`. */
function installed(command, settings = "{}") {
  const folder = project(join(scratch, `project-${commands.indexOf(command)}`), JSON.parse(filled(settings)));
  type(folder, filled(command));
  return folder;
}

/** By this, a collation is known to every build of the sort. */
function expectSymbolsKept(folder) {
  const symbols = `Object.getOwnPropertySymbols(require("${scope}/slices/collation").collation()).map(Symbol.keyFor).sort().join()`;
  expect(run(folder, process.execPath, "--print", symbols)).toMatch(/^@\w+\/core-kernels\/ranker\n$/);
}

/** Types a command that starts a server, and gives the address that it prints. */
function serve(command) {
  const server = spawn("bash", ["-c", command], { cwd: clone, env: plainEnvironment(), detached: true });
  onTestFinished(() => void (server.exitCode ?? process.kill(-server.pid)));
  let output = "";
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(`it ended:\n${output}`)));
    server.stderr.on("data", (text) => (output += text));
    server.stdout.on("data", (text) => {
      output += text;
      const [found] = stripVTControlCharacters(output).match(/http:\/\/localhost:\d+\//) ?? [];
      if (found) resolve(found);
    });
  });
}

testCommands({
  "npm run tarballs": (command) => expect(type(clone, command)).toMatch(/-stooge-[\d.]+tgz/),
  "npm install /path": (command) => expectWorks(installed(command), "partial-sort", `${scope}/partial-sort`),
  "pnpm add /path": (command) =>
    expectWorks(installed(command, overrides), "partial-sort", `${scope}/partial-sort`),
  "npm install git"(command) {
    const folder = installed(command);
    for (const name of packageNames) expectWorks(folder, name, `${scope}/slices/${name}`);
    expectSymbolsKept(folder);
    run(
      folder,
      "tar",
      "-czf",
      "slices.tgz",
      "--transform=s,^slices,package,",
      "-C",
      `node_modules/${scope}`,
      "slices",
    );
    expectClean(join(folder, "slices.tgz"));
  },
  'pnpm add "git': (command) =>
    expectWorks(installed(command, allowedBuilds), "partial-sort", `${scope}/slices/partial-sort`),
  "npm run demo": (command) =>
    expect(type(clone, command)).toMatch(
      /200000 flights.*1444, 1403, 1327.*42050 lines, [^\n]*\n[^\n]*same answer\n+$/s,
    ),
  "npm test": (command) => expect(readFileSync(join(root, ".ci/run"), "utf8")).toContain(`\n${command}\n`),
  async "npm run playground"(command) {
    const url = await serve(command);
    expect(await (await fetch(url)).text()).toContain("<table");
    expect(await (await fetch(`${url}src/table.ts`)).text()).toContain("import");
    expect(await (await fetch(`${url}cities.js`)).text()).toContain("Reykjavík");
  },
  async "npm run docs"(command) {
    expect(type(clone, command)).toMatch(/To view it: npm run docs:view\n$/);
    await expectManualWorks(join(clone, "site"), await serve("npm run docs:view"));
    await expectFaultsFail(clone);
  },
});
