import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageNames, root, run } from "@x/checks/workspace";
import { beforeAll, describe, test } from "vitest";
import { expectClean, expectCompiles, expectWorks, project } from "../src/consumers.js";
import { scratchFolder } from "../src/scratch.js";

const scratch = scratchFolder();
const managers = { npm: "npm", pnpm: join(root, "node_modules/.bin/pnpm") };

describe("from tarballs", () => {
  const tarballs = join(scratch, "tarballs");
  const tarball = (name) =>
    join(
      tarballs,
      readdirSync(tarballs).find((file) => file.startsWith(`x-${name}-`)),
    );
  beforeAll(() =>
    run(root, managers.pnpm, "--filter=./packages/*", "pack", `--pack-destination=${tarballs}`),
  );

  describe.each(packageNames)("@x/%s", (name) => {
    test("passes publint and arethetypeswrong", () => expectClean(tarball(name)));

    test.each(Object.keys(managers))("installs with %s, with core-kernels at most", (manager) => {
      const core = name === "chunk" || name === "core-kernels" ? [] : [tarball("core-kernels")];
      const overrides = core.length ? { "@x/core-kernels": `file:${core[0]}` } : {};
      const folder = project(
        join(scratch, `${manager}-${name}`),
        manager === "pnpm" ? { pnpm: { overrides } } : {},
      );
      run(folder, managers[manager], "add", "--offline", tarball(name), ...(manager === "npm" ? core : []));
      expectWorks(folder, name, `@x/${name}`);
    });
  });

  test("a strict consumer compiles", () => {
    const folder = project(join(scratch, "consumer"));
    run(folder, "npm", "add", "--offline", ...packageNames.map(tarball));
    expectCompiles(folder, "@x/");
  });
});
