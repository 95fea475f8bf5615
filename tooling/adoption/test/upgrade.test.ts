import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageNames, root, run } from "@x/checks/workspace";
import { beforeAll, expect, test } from "vitest";
import { commitAll, copyRepository, scratchFolder } from "../src/scratch.js";

const copy = scratchFolder();
const manifestOf = (name) => readFileSync(join(copy, "packages", name, "package.json"), "utf8");

function release() {
  run(copy, join(root, "node_modules/.bin/changeset"), "version");
  commitAll(copy);
}

beforeAll(() => {
  copyRepository(copy);
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  // Whatever is pending goes out first.
  release();
});

test.each([
  ["dedup", "major", ["dedup"]],
  ["chunk", "patch", ["chunk"]],
  ["core-kernels", "patch", ["core-kernels"]],
  ["core-kernels", "minor", ["core-kernels"]],
  ["core-kernels", "major", packageNames.filter((name) => name !== "chunk")],
])("a changeset for %s, %s, releases %j", (name, bump, released) => {
  const before = packageNames.map(manifestOf);
  writeFileSync(join(copy, ".changeset/test.md"), `---\n"@x/${name}": ${bump}\n---\n\nA change.\n`);
  release();
  expect(packageNames.filter((other, i) => manifestOf(other) !== before[i])).toEqual(released);
});
