// `npm run manifests`: writes into each package.json what follows from entry-points.js.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { entryPointsOf, manifestFields, rootEntryPoints, signposts } from "./entry-points.js";
import { packageNames, root } from "./workspace.js";

function manifestIn(folder, entryPoints) {
  const path = join(folder, "package.json");
  const manifest = { ...JSON.parse(readFileSync(join(root, path), "utf8")), ...manifestFields(entryPoints) };
  if (!manifest.private) {
    manifest.files.push("CHANGELOG.md");
    manifest.scripts.prepublishOnly = "node ../../tooling/config/src/refuse-publish.js";
  }
  return [path, manifest];
}

/** Each committed package.json that is written here, with its content. */
export function manifests() {
  return [
    manifestIn(".", rootEntryPoints),
    ...packageNames.flatMap((name) => [
      manifestIn(`packages/${name}`, entryPointsOf(name)),
      ...signposts(entryPointsOf(name)).map(([path, manifest]) => [`packages/${name}/${path}`, manifest]),
    ]),
  ];
}

export function writeManifests(files) {
  for (const [path, manifest] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${JSON.stringify(manifest, null, 2)}\n`);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeManifests(manifests());
