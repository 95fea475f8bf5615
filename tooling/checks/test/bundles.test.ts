import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { sizesOf } from "@x/config/sizes";
import { sourcesIn } from "@x/testkit";
import { bundle } from "@x/testkit/bundles";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import budgets from "../src/size-budgets.json" with { type: "json" };
import { checksFolder, liteNames, packageNames, scope } from "../src/workspace.js";

/** The embedded form of the magic number "\0asm", with which each WebAssembly module starts. */
const MAGIC = "# * < 6";

/** The functions of the plain sorts and selections. Every accelerator falls back on one of them. */
const KERNELS = sourcesIn("core-kernels/src/sort")
  .flatMap((text) => Array.from(text.matchAll(/^export function (\w+)/gm), ([, name]) => name))
  .filter((name) => !["read", "write", "swap", "partition"].includes(name));
const kernelsIn = (code) => KERNELS.filter((name) => new RegExp(`function ${name}[$\\d]*\\(`).test(code));

async function viteBundle(source, minify = true) {
  const input = join(checksFolder, "entry.js");
  const entry = {
    name: "entry",
    enforce: "pre",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  };
  const options = { write: false, minify, modulePreload: false, rolldownOptions: { input } };
  const { output } = await build({
    root: checksFolder,
    configFile: false,
    logLevel: "silent",
    plugins: [entry],
    build: options,
  });
  return output[0].code;
}

const budgeted = Object.entries(budgets).flatMap(([packageName, exports]) =>
  Object.entries(exports).map(([name, limits]) => [name, packageName, limits]),
);

test.each(budgeted)("%s from %s stays within its budgets, %j", (name, packageName, [budget, liteBudget]) => {
  const { bytes, lite } = sizesOf(packageName).find((size) => size.name === name);
  expect(bytes).toBeLessThanOrEqual(budget);
  if (liteBudget) expect(lite).toBeLessThanOrEqual(liteBudget);
});

describe.each([
  ["esbuild", async (source, minify = true) => bundle(source, checksFolder, { minify })],
  ["Vite", viteBundle],
])("%s", (_bundler, bundled) => {
  const using = (names, packageName) =>
    bundled(`import { ${names} } from "${scope}/${packageName}"; console.log(${names});`);

  test("drops every package that is not used", async () => {
    const paths = [...packageNames, ...liteNames.map((name) => `${name}/lite`)];
    const imports = paths.map(
      (path, i) => `import { ${sizesOf(path.split("/")[0])[0].name} as unused${i} } from "${scope}/${path}";`,
    );
    expect(await bundled(`${imports.join("")} console.log(1);`)).toBe(await bundled("console.log(1);"));
  });

  test("puts WebAssembly in no By form", async () => {
    expect(await using("sortUnstable", "core-kernels")).toContain("WebAssembly");
    for (const packageName of packageNames.filter(
      (name) => !["cells", "chunk", "collation", "quantile"].includes(name),
    )) {
      const names = Object.keys(await import(`${scope}/${packageName}`)).filter((name) =>
        name.endsWith("By"),
      );
      const code = await using(names.join(), packageName);
      expect(code).not.toContain("WebAssembly");
      expect(code).not.toContain(MAGIC);
    }
  });

  const kernelsOf = async (...paths) =>
    kernelsIn(
      await bundled(
        paths.map((path, i) => `import * as all${i} from "${scope}/${path}"; console.log(all${i});`).join(""),
        false,
      ),
    );

  test("shows every kernel by its name", async () => {
    expect(await kernelsOf("core-kernels", "core-kernels/internal")).toEqual(KERNELS);
  });

  test.each(["is-sorted", "dedup", "stooge", "sorted", "collation", "cells"])(
    "puts no sort kernel in %s",
    async (name) => {
      expect(await kernelsOf(name)).toEqual([]);
    },
  );

  test.each([
    ["sortUnstable", "core-kernels", 2],
    ["selectNth", "core-kernels", 1],
    ["partialSort", "partial-sort", 1],
    ["sortedSlice", "partial-sort", 1],
    ["kLargest, partialSort", "partial-sort/lite", 0],
  ])("gives %s from %s %i WebAssembly modules", async (names, packageName, count) => {
    expect((await using(names, packageName)).split(MAGIC).length - 1).toBe(count);
  });

  test("puts neither a sort nor WebAssembly in a top k, and no sort of keys in a selection", async () => {
    const unminified = (names, packageName) =>
      bundled(`import { ${names} } from "${scope}/${packageName}"; console.log(${names});`, false);
    const names = Object.keys(await import("@x/partial-sort")).filter((name) => /^(k|m|short)/.test(name));
    const topK = await unminified(names.join(), "partial-sort");
    expect([kernelsIn(topK), topK.includes("WebAssembly")]).toEqual([[], false]);
    const selections =
      (await unminified("selectNth", "core-kernels")) + (await unminified("partialSort", "partial-sort"));
    expect(kernelsIn(selections)).toContain("quickselect");
    expect(kernelsIn(selections)).not.toContain("radixOrder");
  });

  test("puts no WebAssembly in a search or a merge", async () => {
    expect(await using(Object.keys(await import("@x/sorted")).join(), "sorted")).not.toContain("WebAssembly");
  });

  test("puts no collation in a bundle that does not import it", async () => {
    expect(await using("collation", "collation")).toContain("Collator");
    expect(await using("sortByCachedKey", "cached-key")).not.toContain("Collator");
  });

  test("keeps stooge/methods, which is imported for its effect", async () => {
    const code = await bundled(
      `import "${scope}/stooge/methods"; globalThis.result = [2, 3, 1].stoogeSort().join();`,
    );
    expect(runInNewContext(`${code}; globalThis.result`)).toBe("1,2,3");
  });
});
