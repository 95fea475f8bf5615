// Gathers the built packages in dist/, as the subpaths of the root package: npm can install only the root of a
// git repository. Imports of core-kernels become relative, so the result depends on nothing.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { entryPointsOf, rootEntryPoints, signposts } from "./entry-points.js";
import { writeManifests } from "./manifests.js";
import { packageNames, scope } from "./workspace.js";

// A line that starts with " *" is an example in a comment, and keeps the published name.
const IMPORT_OF_CORE = new RegExp(
  String.raw`^(?!\s*\*)(.*(?<!\.for\()["'])${scope}/core-kernels/?([\w/]*)(?=["'])`,
  "gm",
);

const coreEntries = Object.fromEntries(entryPointsOf("core-kernels").map((entry) => [entry.subpath, entry]));

rmSync("dist", { recursive: true, force: true });
writeManifests(signposts(rootEntryPoints));
for (const name of packageNames) {
  cpSync(`packages/${name}/dist`, `dist/${name}`, { recursive: true });
  for (const file of readdirSync(`dist/${name}`, { recursive: true }).filter((entry) =>
    /\.c?[jt]s$/.test(entry),
  )) {
    const path = `dist/${name}/${file}`;
    const extension = /\.c[jt]s$/.test(file) ? "cjs" : "js";
    const part = /\.d\.c?ts$/.test(file) ? "types" : "code";
    const up = file.startsWith("lite") ? "../.." : "..";
    const relative = readFileSync(path, "utf8").replace(
      IMPORT_OF_CORE,
      (_match, before, subpath) => `${before}${up}/core-kernels/${coreEntries[subpath][part]}.${extension}`,
    );
    writeFileSync(path, relative);
  }
}
