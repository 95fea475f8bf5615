import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageNames, root, run, scope } from "@x/checks/workspace";
import { beforeAll, describe, test } from "vitest";
import { expectClean, expectCompiles, expectWorks, project } from "../src/consumers.js";
import { scratchFolder } from "../src/scratch.js";

const scratch = scratchFolder();
const pnpm = join(root, "node_modules/.bin/pnpm");

describe("from tarballs", () => {
  const tarballs = join(scratch, "tarballs");
  const tarball = (name) =>
    join(
      tarballs,
      readdirSync(tarballs).find((file) => file.startsWith(`${scope.slice(1)}-${name}-`)),
    );
  beforeAll(() => run(root, pnpm, "--filter=./packages/*", "pack", `--pack-destination=${tarballs}`));

  // The manifests are generated. These have each shape: the core, no dependency, no /lite, a side effect.
  describe.each(["core-kernels", "chunk", "cells", "stooge"])("%s", (name) => {
    test("passes publint and arethetypeswrong", () => expectClean(tarball(name)));

    test("installs with pnpm, with core-kernels at most", () => {
      const needsCore = name !== "chunk" && name !== "core-kernels";
      const overrides = needsCore ? { [`${scope}/core-kernels`]: `file:${tarball("core-kernels")}` } : {};
      const folder = project(join(scratch, name), { pnpm: { overrides } });
      run(folder, pnpm, "add", "--offline", tarball(name));
      expectWorks(folder, name, `${scope}/${name}`);
    });
  });

  test("a strict consumer compiles", () => {
    const folder = project(join(scratch, "consumer"));
    run(folder, "npm", "add", "--offline", ...packageNames.map(tarball));
    expectCompiles(folder);
  });
});
