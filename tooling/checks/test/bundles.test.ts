import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { bundle, gzippedSize, sizeBudgets } from "@x/testkit/bundles";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import { checksFolder, liteNames, packageNames } from "../src/workspace.js";

/** The embedded form of the magic number "\0asm", with which each WebAssembly module starts. */
const MAGIC = "# * < 6";

async function viteBundle(source) {
  const input = join(checksFolder, "entry.js");
  const entry = {
    name: "entry",
    enforce: "pre",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  };
  const options = { write: false, modulePreload: false, rolldownOptions: { input } };
  const { output } = await build({
    root: checksFolder,
    configFile: false,
    logLevel: "silent",
    plugins: [entry],
    build: options,
  });
  return output[0].code;
}

test.each(sizeBudgets)("%s from %s stays within %i bytes", (name, packageName, bytes) => {
  expect(gzippedSize(name, packageName, checksFolder)).toBeLessThanOrEqual(bytes);
});

test.each(sizeBudgets.filter((row) => row[3]))(
  "%s from %s/lite stays within its bytes",
  (name, packageName, _bytes, lite) => {
    expect(gzippedSize(name, `${packageName}/lite`, checksFolder)).toBeLessThanOrEqual(lite);
  },
);

describe.each([
  ["esbuild", async (source) => bundle(source, checksFolder)],
  ["Vite", viteBundle],
])("%s", (_bundler, bundled) => {
  const using = (names, packageName) =>
    bundled(`import { ${names} } from "@x/${packageName}"; console.log(${names});`);

  test.each([...packageNames, ...liteNames.map((name) => `${name}/lite`)])(
    "drops @x/%s if it is not used",
    async (packageName) => {
      const [name] = Object.keys(await import(`@x/${packageName}`));
      expect(await bundled(`import { ${name} } from "@x/${packageName}"; console.log(1);`)).toBe(
        await bundled("console.log(1);"),
      );
    },
  );

  test("puts WebAssembly in no By form", async () => {
    expect(await using("sortUnstable", "core-kernels")).toContain("WebAssembly");
    for (const packageName of packageNames.filter(
      (name) => !["chunk", "collation", "quantile"].includes(name),
    )) {
      const names = Object.keys(await import(`@x/${packageName}`)).filter((name) => name.endsWith("By"));
      const code = await using(names.join(), packageName);
      expect(code).not.toContain("WebAssembly");
      expect(code).not.toContain(MAGIC);
    }
  });

  test.each(["is-sorted", "dedup", "stooge", "sorted"])(
    "puts no sort kernel in @x/%s",
    async (packageName) => {
      // Every comparison and selection kernel uses Math.clz32.
      expect(await using("sortUnstableBy", "core-kernels")).toContain("clz32");
      expect(await using(Object.keys(await import(`@x/${packageName}`)).join(), packageName)).not.toContain(
        "clz32",
      );
    },
  );

  test("puts no WebAssembly in /lite, and one module in kLargest", async () => {
    const modulesIn = (code) => code.split(MAGIC).length - 1;
    expect(await using("sortUnstable", "core-kernels").then(modulesIn)).toBe(2);
    expect(await using("kLargest", "partial-sort").then(modulesIn)).toBe(1);
    expect(await using("kLargest, partialSort", "partial-sort/lite").then(modulesIn)).toBe(0);
  });

  test("puts no WebAssembly in a search or a merge", async () => {
    expect(await using(Object.keys(await import("@x/sorted")).join(), "sorted")).not.toContain("WebAssembly");
  });

  test("puts no collation in a bundle that does not import it", async () => {
    expect(await using("collation", "collation")).toContain("Collator");
    expect(await using("sortByCachedKey", "cached-key")).not.toContain("Collator");
  });

  test("keeps @x/stooge/methods, which is imported for its effect", async () => {
    const code = await bundled(
      'import "@x/stooge/methods"; globalThis.result = [2, 3, 1].stoogeSort().join();',
    );
    expect(runInNewContext(`${code}; globalThis.result`)).toBe("1,2,3");
  });
});
