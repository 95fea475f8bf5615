import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { kernelCopies } from "../../config/src/kernel-copies.js";
import { checksFolder, root } from "../src/workspace.js";

test("a folder of core-kernels imports only from the rows below it", () => {
  const rows = [
    ["."],
    ["numbers", "keys", "comparator"],
    ["order"],
    ["arrays"],
    ["kernels"],
    ["arguments", "runtime", "generated"],
  ];
  const rowOf = (folder) => rows.findIndex((row) => row.includes(folder));
  const source = join(root, "packages/core-kernels/src");
  const imports = readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      Array.from(readFileSync(join(source, file), "utf8").matchAll(/from "(\..*?)"/g), ([, path]) => ({
        file,
        from: dirname(file),
        to: dirname(relative(source, join(source, dirname(file), path))),
      })),
    );
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ from, to }) => from !== to && rowOf(to) <= rowOf(from))).toEqual([]);
});

async function bundled(attributes, loops) {
  const folder = join(checksFolder, "generated/copies");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "loops.ts"), loops);
  writeFileSync(
    join(folder, "main.ts"),
    `import { loops } from "./loops.js" with { ${attributes} }; use(loops);`,
  );
  const options = { bundle: true, write: false, logLevel: "silent", plugins: [kernelCopies] };
  return (await build({ entryPoints: [join(folder, "main.ts")], ...options })).outputFiles[0].text;
}

test("the build repeats a loop, and refuses a module or an attribute of another shape", async () => {
  const loop = "export const loops = [() => 42];";
  expect((await bundled('repeat: "3"', loop)).match(/42/g)).toHaveLength(3);
  await expect(bundled('repeat: "3"', "export const loops = [1, 2];")).rejects.toThrow(/exactly one array/);
  await expect(bundled('repeat: "3"', "export const loops = () => 42;")).rejects.toThrow(/exactly one array/);
  await expect(bundled('copies: "3"', loop)).rejects.toThrow(/expected one of/);
});
