import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageNames, root, run } from "@x/checks/workspace";
import { beforeAll, describe, expect, test } from "vitest";
import { copyRepository, scratchFolder } from "../src/scratch.js";

const scratch = scratchFolder();
const managers = { npm: "npm", pnpm: join(root, "node_modules/.bin/pnpm") };
const tool = (name) => join(root, "tooling/adoption/node_modules/.bin", name);

/** For each package, an export and an expression with it that gives the number 2. */
const uses = {
  "cached-key": ["sortByCachedKey", "sortByCachedKey([1, 2], (x) => -x)[0]"],
  chunk: ["Chunk", "Chunk.of(1).append(2).get(1)"],
  collation: ["collation", '[10, 2].sort(collation("en", { numeric: true }))[0]'],
  "core-kernels": ["selectNth", "selectNth(Int32Array.from({ length: 999 }, (_, i) => 998 - i), 2)"],
  dedup: ["dedup", "dedup([1, 1, 2])[1]"],
  "is-sorted": ["isSortedUntil", "isSortedUntil([1, 2, 0])"],
  "partial-sort": ["kLargest", "kLargest([1, 2], 1)[0]"],
  quantile: ["median", "median([3, 1, 2]) ?? 0"],
  sorted: ["lowerBound", "lowerBound([1, 2, 3], 3)"],
  stooge: ["stoogeSort", "stoogeSort([2, 1])[1]"],
};

function project(name, manifest) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, ...manifest }));
  return folder;
}

function expectWorks(folder, name, specifier) {
  const [binding, expression] = uses[name];
  writeFileSync(
    join(folder, "use.mjs"),
    `import { ${binding} } from "${specifier}"; console.log(String(${expression}));`,
  );
  writeFileSync(
    join(folder, "use.cjs"),
    `const { ${binding} } = require("${specifier}"); console.log(String(${expression}));`,
  );
  for (const file of ["use.mjs", "use.cjs"]) expect(run(folder, process.execPath, file)).toBe("2\n");
}

function expectCompiles(folder, prefix) {
  const lines = packageNames.map(
    (name, i) =>
      `import { ${uses[name][0]} } from "${prefix}${name}"; export const n${i}: number = ${uses[name][1]};`,
  );
  const plain = `${lines.join("\n")}\n// @ts-expect-error only with the methods\n[1].stoogeSort();`;
  const withMethods = `import "${prefix}stooge/methods"; export const v: number[] = [1].stoogeSort();`;
  const common = ["--noEmit", "--strict", "--target", "es2022", "--skipDefaultLibCheck"];
  for (const [source, flags] of [
    [plain, ["--module", "node16"]],
    [withMethods, ["--module", "node16"]],
    [plain, ["--module", "preserve", "--moduleResolution", "bundler"]],
  ]) {
    for (const file of ["use.mts", "use.cts"]) writeFileSync(join(folder, file), source);
    expect(run(folder, join(root, "node_modules/.bin/tsc"), ...common, ...flags, "use.mts", "use.cts")).toBe(
      "",
    );
  }
}

function expectClean(tarball) {
  expect(run(scratch, tool("publint"), "run", "--strict", tarball)).toContain("All good");
  expect(run(scratch, tool("attw"), tarball)).toContain("No problems found");
}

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
      const folder = project(`${manager}-${name}`, manager === "pnpm" ? { pnpm: { overrides } } : {});
      run(folder, managers[manager], "add", "--offline", tarball(name), ...(manager === "npm" ? core : []));
      expectWorks(folder, name, `@x/${name}`);
    });
  });

  test("a strict consumer compiles", () => {
    const folder = project("consumer", {});
    run(folder, "npm", "add", "--offline", ...packageNames.map(tarball));
    expectCompiles(folder, "@x/");
  });
});

describe("from git", () => {
  const repository = join(scratch, "repository");
  beforeAll(() => {
    copyRepository(repository);
    // The install builds the packages; with this it reuses the checkout's builds of the same sources.
    process.env.TURBO_CACHE_DIR = join(root, ".turbo/cache");
  });

  test.each(Object.keys(managers))("@x/slices installs with %s", (manager) => {
    const url = `git+file://${repository}#${run(repository, "git", "rev-parse", "HEAD").trim()}`;
    // pnpm builds a git dependency only if it is allowed by name, URL and commit.
    const folder = project(`${manager}-git`, { pnpm: { onlyBuiltDependencies: [`@x/slices@${url}`] } });
    run(folder, managers[manager], "add", url);
    for (const name of packageNames) expectWorks(folder, name, `@x/slices/${name}`);
    if (manager !== "npm") return;
    expectCompiles(folder, "@x/slices/");
    const installed = join(folder, "node_modules/@x/slices");
    run(
      folder,
      "tar",
      "-czf",
      "slices.tgz",
      "--transform=s,^slices,package,",
      "-C",
      join(installed, ".."),
      "slices",
    );
    expectClean(join(folder, "slices.tgz"));
  });
});
