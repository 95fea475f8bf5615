// The packed tarballs, after the bundlers and on the engines that users have.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { liteNames, packageNames, run, scope } from "@x/checks/workspace";
import { afterAll, expect, test } from "vitest";
import { builds } from "../program/builds.js";
import { faultsOf, SIZES } from "../program/run.js";
import { esbuild, looseBabel, metro, vite, webpack } from "../src/bundlers.js";
import { hermes, node, quickjs } from "../src/engines.js";
import { createProject } from "../src/project.js";
import { readmeExample } from "../src/readme-example.js";

const project = createProject();
afterAll(() => rmSync(project, { recursive: true }));

let files = 0;
function entry(source, extension = "js") {
  const file = `entry-${files++}.${extension}`;
  writeFileSync(join(project, file), source);
  return file;
}

const specifiers = [
  ...packageNames.map((name) => `${scope}/${name}`),
  ...liteNames.map((name) => `${scope}/${name}/lite`),
];
const exported = [];
for (const from of specifiers)
  for (const name of Object.keys(await import(from))) exported.push({ name, from });

const [SHORT, LONG] = SIZES;
/** For slow code. The longest input is for the thresholds of WebAssembly, which an interpreter lacks. */
const INTERPRETED = [SHORT, { ...LONG, length: 1100, typedLength: 300 }];
const withoutExports = (...args) =>
  webpack(...args, {
    mode: "none",
    resolve: { exportsFields: [] },
    module: { rules: [{ resolve: { fullySpecified: false } }] },
  });

test.each([
  ["webpack in production mode", webpack, node, SIZES],
  ["esbuild with its defaults", esbuild, node, SIZES],
  ["Vite", vite, node, SIZES],
  ["a resolver that ignores exports", withoutExports, node, [SHORT]],
  ["Babel's loose mode", looseBabel, node, INTERPRETED],
  ["Metro, on Hermes", metro, hermes, INTERPRETED],
  ["esbuild, on QuickJS", esbuild, quickjs, [{ ...SHORT, managedLength: 40_000 }]],
])("every export works after %s", async (_name, bundle, engine, sizes) => {
  const source = `import { main } from "./program/main.js";
    main(${JSON.stringify(sizes)}).then((report) => console.log(JSON.stringify(report)));`;
  const [script] = await bundle(project, [entry(source)]);
  const report = JSON.parse(await engine(script));
  expect(report).toEqual({
    faults: [],
    checked: exported.length,
    usedWasm: engine === node && sizes.length > 1,
  });
  if (bundle === esbuild) expect(script).not.toContain("use strict");
});

// A minifier inlines what is used once, so an export alone becomes other code than it is among all.
test.each(["default", "lite"])(
  "an export of each algorithm works alone after webpack, in the %s build",
  async (build) => {
    const names = [
      "comparing",
      "selectNth",
      "sortUnstableBy",
      "toSortedByCachedKey",
      "kLargestByKey",
      "quantile",
      "dedup",
    ];
    const entries = names.map((name) => {
      const { from } = exported.find(
        (each) => each.name === name && each.from.endsWith("/lite") === (build === "lite"),
      );
      return entry(`import { ${name} } from "${from}"; globalThis.alone = ${name};`);
    });
    const x = { ...builds[build] };
    for (const [i, script] of (await webpack(project, entries)).entries()) {
      runInThisContext(script);
      x[names[i]] = globalThis.alone;
    }
    expect(await faultsOf(x, names, SIZES)).toEqual([]);
  },
);

test.each([
  ["webpack", webpack, node],
  [
    "Metro without exports, on Hermes",
    (...args) => metro(...args, { unstable_enablePackageExports: false }),
    hermes,
  ],
])("the README's example sorts 10,000 cities after %s", async (_name, bundle, engine) => {
  const subpaths = engine === hermes ? ["/lite"] : ["", "/lite"];
  const examples = subpaths.map((subpath) => readmeExample(subpath, engine !== hermes));
  const scripts = await bundle(
    project,
    examples.map(({ source }) => entry(source)),
  );
  for (const [i, { expected }] of examples.entries())
    expect(JSON.parse(engine(scripts[i]))).toEqual(expected);
});

test("the program can fail", async () => {
  const x = { ...builds.default, sortByCachedKey: (v) => v, unknown() {} };
  expect(await faultsOf(x, ["sortByCachedKey", "rank", "unknown"], [SHORT])).toHaveLength(2);
});

test.each(["mjs", "cjs"])("source maps lead to the line that called a key, from a .%s file", (extension) => {
  const load = extension === "mjs" ? "await import" : "require";
  const source = `
    const rows = Array.from({ length: 9000 }, (_, i) => ({ i }));
    const callers = [];
    for (const subpath of ["", "/lite"]) {
      const { toSortedByCachedKey } = ${load}("${scope}/cached-key" + subpath);
      const { kSmallestByKey } = ${load}("${scope}/partial-sort" + subpath);
      const key = ({ i }) => (i === 5 ? callers.push(Error().stack.split("\\n")[2]) : i);
      for (const v of [rows.slice(0, 9), rows]) toSortedByCachedKey(v, key), kSmallestByKey(v, 2, key);
    }
    console.log(JSON.stringify(callers));`;
  const callers = JSON.parse(
    run(project, process.execPath, "--enable-source-maps", entry(source, extension)),
  );
  expect(callers).toHaveLength(8);
  for (const caller of callers) {
    const [, path, line] =
      /node_modules\/@[\w-]+\/([^?:]+\.ts).*:(\d+):\d+/.exec(caller) ?? expect.unreachable(caller);
    const text = readFileSync(fileURLToPath(new URL(`../../../packages/${path}`, import.meta.url)), "utf8");
    expect(text.split("\n")[line - 1], caller).toMatch(/\bkey\(/);
  }
});
