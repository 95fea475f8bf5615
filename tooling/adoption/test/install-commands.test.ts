// Installs the packages as the README and docs/installing.md tell a user to: from a clean checkout, in a plain shell.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageNames, run, scope } from "@x/checks/workspace";
import { expect } from "vitest";
import { expectClean, expectCompiles, expectWorks, project } from "../src/consumers.js";
import { cleanCheckout, installCommands, testCommands, type } from "../src/reader.js";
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
  const folder = project(
    join(scratch, `project-${installCommands.indexOf(command)}`),
    JSON.parse(filled(settings)),
  );
  type(folder, filled(command));
  return folder;
}

function expectAllWork(folder) {
  for (const name of packageNames) expectWorks(folder, name, `${scope}/slices/${name}`);
}

/** By these, a collation is known to every build of the sort. */
function expectSymbolsKept(folder) {
  const symbols = `Object.getOwnPropertySymbols(require("${scope}/slices/collation").collation()).map(Symbol.keyFor).sort().join()`;
  expect(run(folder, process.execPath, "--print", symbols)).toMatch(
    /^@\w+\/core-kernels\/comparator,@\w+\/core-kernels\/ranker\n$/,
  );
}

testCommands(installCommands, {
  "npm run tarballs": (command) => expect(type(clone, command)).toMatch(/-stooge-[\d.]+tgz/),
  "npm install /path": (command) => expectWorks(installed(command), "partial-sort", `${scope}/partial-sort`),
  "pnpm add /path": (command) =>
    expectWorks(installed(command, overrides), "partial-sort", `${scope}/partial-sort`),
  "npm install git"(command) {
    const folder = installed(command);
    expectAllWork(folder);
    expectSymbolsKept(folder);
    expectCompiles(folder, `${scope}/slices/`);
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
  'pnpm add "git': (command) => expectAllWork(installed(command, allowedBuilds)),
});
