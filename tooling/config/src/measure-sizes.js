#!/usr/bin/env node
// Runs after a package's build, in its folder. Bundles each export alone, and writes what sizes.js reads.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { sizesFile } from "./sizes.js";
import { liteNames, scope } from "./workspace.js";

const resolveDir = process.cwd();
const packageName = basename(resolveDir);
const specifier = `${scope}/${packageName}`;

async function bytesOf(name, from) {
  const stdin = { contents: `export { ${name} } from "${from}";`, resolveDir };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const sizes = [];
for (const name of Object.keys(createRequire(join(resolveDir, "package.json"))(specifier))) {
  const lite = liteNames.includes(packageName) ? await bytesOf(name, `${specifier}/lite`) : undefined;
  sizes.push({ name, bytes: await bytesOf(name, specifier), lite });
}
mkdirSync(dirname(sizesFile(packageName)), { recursive: true });
writeFileSync(sizesFile(packageName), JSON.stringify(sizes));
