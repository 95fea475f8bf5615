// Installs the packages as the README and docs/installing.md tell a user to: from a clean checkout, in a plain shell.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageNames, run } from "@x/checks/workspace";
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
  for (const name of packageNames) expectWorks(folder, name, `@x/slices/${name}`);
}

testCommands(installCommands, {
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
});
