import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { root, run, scope } from "@x/checks/workspace";
import { sourcesAt } from "@x/testkit/releases";

/** Builds each folder that it is given, by that folder's own configuration, but for what no test needs. */
const BUILD = `
  const { build } = require("tsup");
  (async () => {
    for (const folder of process.argv.slice(1)) {
      process.chdir(folder);
      const esbuildOptions = (options) => void (options.absWorkingDir = folder);
      await build({ esbuildOptions, dts: false, format: "esm", minify: false, sourcemap: false, clean: false, silent: true });
    }
  })();`;

/**
 * Builds the packages of an earlier release that depend on core-kernels, as packages of `newScope`. Returns their folders.
 * Needs the git history.
 */
export function earlierSiblings(commit: string, newScope: string): string[] {
  const checkout = sourcesAt(commit, "");
  for (const [target, path] of [
    [join(checkout, "tooling/config"), `node_modules/${scope}/config`],
    [join(root, "tooling/config/node_modules"), "tooling/config/node_modules"],
  ]) {
    mkdirSync(join(checkout, path, ".."), { recursive: true });
    rmSync(join(checkout, path), { force: true });
    symlinkSync(target, join(checkout, path));
  }
  const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const folders = readdirSync(join(checkout, "packages"))
    .map((name) => join(checkout, "packages", name))
    .filter((folder) => manifestOf(folder).dependencies);
  for (const folder of folders.filter((each) => existsSync(join(each, "assembly"))))
    run(folder, process.execPath, "../../tooling/config/src/embed-wasm.js");
  run(root, process.execPath, "--input-type=commonjs", "--eval", BUILD, ...folders);

  // The first release has the version 0.0.0, of which a caret range takes no other.
  const { version } = manifestOf(join(checkout, "packages/core-kernels"));
  const dependencies = { [`${newScope}/core-kernels`]: version === "0.0.0" ? "*" : `^${version}` };
  for (const folder of folders) {
    const { name, version, type, exports, files } = manifestOf(folder);
    const manifest = { name: name.replace(scope, newScope), version, type, exports, files, dependencies };
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    for (const file of readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })) {
      const path = join(folder, "dist", file);
      if (file.endsWith(".js"))
        writeFileSync(path, readFileSync(path, "utf8").replaceAll(`from "${scope}/`, `from "${newScope}/`));
    }
  }
  return folders;
}
