import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { sourcesIn } from "@x/testkit";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { kernelCopies } from "../../config/src/kernel-copies.js";
import { manifests } from "../../config/src/manifests.js";
import { checksFolder, liteNames, packageNames, root, run, scope } from "../src/workspace.js";

/** The relative imports of a package's source, with paths from its src/. */
function importsOf(name) {
  const source = join(root, "packages", name, "src");
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      Array.from(
        readFileSync(join(source, file), "utf8").matchAll(/from "(\..*?)"( with)?/g),
        ([, path, attribute]) => ({
          file,
          target: relative(source, join(source, dirname(file), path)),
          isCopy: !!attribute,
        }),
      ),
    );
}

const folderOf = (file) =>
  file.includes("/") ? file.split("/")[0] : /^(checks|types)\./.test(file) ? "basics" : ".";

test("a folder of core-kernels imports only from the rows below it", () => {
  const rows = [".", "jobs", "accelerators", "sort", "order", "arrays", "basics", "generated"];
  const imports = importsOf("core-kernels");
  const rowOf = (file) => rows.indexOf(folderOf(file));
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file, target }) => rowOf(target) < rowOf(file) || rowOf(file) < 0)).toEqual([]);
});

test.each(packageNames)("the plain code of %s reaches its accelerators only through their index", (name) => {
  // This one hands the accelerators' tools to siblings, and is no part of `/lite`.
  const isPlain = (file) => folderOf(file) !== "accelerators" && file !== "internal.ts";
  const goesRound = ({ target, isCopy }) =>
    isCopy || (/^(accelerators|generated)\//.test(target) && target !== "accelerators/index.js");
  const imports = importsOf(name).filter(({ file }) => isPlain(file));
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(goesRound)).toEqual([]);
});

test.each(liteNames)("%s/lite has the same exports, and nothing of any accelerator", async (name) => {
  expect(Object.keys(await import(`${scope}/${name}/lite`))).toEqual(
    Object.keys(await import(`${scope}/${name}`)),
  );
  const { metafile, outputFiles } = await build({
    stdin: { contents: `export * from "${scope}/${name}/lite";`, resolveDir: checksFolder },
    bundle: true,
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).filter((file) => !file.includes("/dist/lite/"))).toEqual(["<stdin>"]);
  expect(outputFiles[0].text).not.toMatch(/WebAssembly|WeakRef/);
});

test("the source has `any` only for a key's type that is not inferred, and in a level's comparator", () => {
  const code = packageNames
    .flatMap((name) => sourcesIn(`${name}/src`))
    .join("")
    .replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");
  const uses = new Set(code.match(/(?:\w+ = |\w+<|: |as )any\b/g));
  expect([...uses].sort()).toEqual(["Comparator<any", "K = any", "PartialComparator<any"]);
});

test("tooling spells the scope out only to import a package", () => {
  const lines = run(
    root,
    "git",
    "grep",
    "-F",
    `${scope}/`,
    "--",
    "tooling",
    "*.config.js",
    ":!*package.json",
  ).split("\n");
  const importOrComment = /:(import |export |\} from |\s*(\/\/|\/?\*))|import\("/;
  expect(lines.length).toBeGreaterThan(100);
  expect(lines.filter((line) => line && !importOrComment.test(line))).toEqual([]);
});

test.each(manifests())("%s is as `npm run manifests` writes it", (path, manifest) => {
  expect(JSON.parse(readFileSync(join(root, path), "utf8"))).toEqual(manifest);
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

test("the build repeats a loop, and refuses an attribute that it does not know", async () => {
  const loop = "export const loops = () => 42;";
  expect((await bundled('repeat: "3"', loop)).match(/42/g)).toHaveLength(3);
  await expect(bundled('copies: "3"', loop)).rejects.toThrow(/expected one of/);
});
