// Makes a folder for each package that holds just what is published. The checkout stays as it is.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sizesOf } from "@x/config/sizes";
import { packageNames, root, scope } from "@x/config/workspace";
import { registryPage } from "./registry-page.js";

/**
 * The name of one of our packages. The scope alone is not enough, since embedded WebAssembly may hold its characters.
 * A registered symbol keeps its text, by which copies from two scopes recognise each other.
 */
const OUR_NAME = new RegExp(`(?<!Symbol\\.for\\(\\\\?")${scope}(?=/(${packageNames.join("|")})\\b)`, "g");

/**
 * @param {string[]} names Folders of packages/, which are built.
 * @param {string} folder An empty one.
 * @param {import("./options.js").Options} options
 * @returns {string[]} A folder for each name.
 */
export function stage(names, folder, options) {
  // pnpm chooses the files, adds the licence, and turns `workspace:^` into a range.
  const filters = names.map((name) => `--filter=./packages/${name}`);
  const pnpm = join(root, "node_modules/pnpm/bin/pnpm.cjs");
  execFileSync(process.execPath, [pnpm, ...filters, "pack", `--out=${join(folder, "%s.tgz")}`], {
    cwd: root,
  });
  return names.map((name) => {
    const staged = join(folder, name);
    mkdirSync(staged);
    execFileSync("tar", ["-xzf", `${scope.slice(1)}-${name}.tgz`, "--strip-components=1", "-C", name], {
      cwd: folder,
    });
    edit(join(staged, "package.json"), (text) => publishedManifest(text, name, options.repository));
    edit(join(staged, "README.md"), (text) => registryPage(text, name, sizesOf(name), options.repository));
    for (const file of readdirSync(staged, { recursive: true, encoding: "utf8" })) {
      const path = join(staged, file);
      if (statSync(path).isFile()) edit(path, (text) => text.replace(OUR_NAME, options.scope));
    }
    return staged;
  });
}

/**
 * @param {string} path
 * @param {(text: string) => string} change
 */
function edit(path, change) {
  writeFileSync(path, change(readFileSync(path, "utf8")));
}

/**
 * @param {string} text
 * @param {string} name
 * @param {string | undefined} repository
 */
function publishedManifest(text, name, repository) {
  const { scripts: _scripts, devDependencies: _devDependencies, ...manifest } = JSON.parse(text);
  const links = repository && {
    repository: { type: "git", url: `git+${repository}.git`, directory: `packages/${name}` },
    homepage: repository,
  };
  return `${JSON.stringify({ ...manifest, ...links }, null, 2)}\n`;
}
