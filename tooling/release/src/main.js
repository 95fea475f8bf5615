// `npm run release`. It starts on a fresh clone, before anything is installed or built, and so is JavaScript whose
// types are in comments. Only stage.js needs a dependency, and is loaded after the install.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { manifestOf, packageNames, root } from "../../config/src/workspace.js";
import { runVisibly } from "./commands.js";
import { readOptions } from "./options.js";
import { publish, versionOf } from "./registry.js";

/**
 * The packages whose version the registry lacks, each after the one that it depends on.
 * @param {import("./options.js").Options} options
 */
async function unpublished(options) {
  const all = packageNames
    .sort((a, b) => Number(b === "core-kernels") - Number(a === "core-kernels"))
    .map((name) => ({ name, id: `${options.scope}/${name}@${manifestOf(name).version}` }));
  const found = await Promise.all(all.map(({ id }) => versionOf(id, options)));
  return all.filter((_package, i) => !found[i]);
}

/** @param {import("./options.js").Options} options */
async function release(options) {
  if (readdirSync(join(root, ".changeset")).some((file) => file.endsWith(".md")))
    console.warn(
      "Some changesets are in no version or changelog yet. To add them: npm run setup && npx changeset version",
    );
  const pending = await unpublished(options);
  if (!pending.length) console.log("The registry has every version. There is nothing to publish.");
  if (options.dryRun) for (const { id } of pending) console.log(`Would publish ${id}`);
  if (options.dryRun || !pending.length) return;

  runVisibly("the build", "npm", ["run", "build:packages"]);
  const { stage } = await import("./stage.js");
  const folder = mkdtempSync(join(tmpdir(), "release-"));
  try {
    const staged = stage(
      pending.map(({ name }) => name),
      folder,
      options,
    );
    for (const each of staged) await publish(each, options);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

try {
  await release(readOptions(process.argv.slice(2)));
} catch (error) {
  console.error(`release: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
