// Copies the guides and the READMEs to generated/, beside the reference, in the folders that their links expect.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startOf } from "@x/config/package-page";
import { sizesOf } from "@x/config/sizes";
import { manifestOf, packageNames, root, scope } from "@x/config/workspace";
import { GUIDES, generated } from "./pages.js";

function copy(file, change = (text) => text) {
  const target = join(generated, file.replace("README", "index"));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(
    target,
    change(readFileSync(join(root, file), "utf8")).replace(/(\]\([^)]*)README\.md/g, "$1index.md"),
  );
}

/** The scope of the sources is not ours on the public registry, so a package is installed from its tarball. */
function installLine(name) {
  const names = manifestOf(name).dependencies ? ["core-kernels", name] : [name];
  return `npm install ${names.map((each) => `/path/to/tarballs/${scope.slice(1)}-${each}-*.tgz`).join(" ")}`;
}

rmSync(join(generated, "docs"), { recursive: true, force: true });
for (const guide of Object.keys(GUIDES)) copy(`docs/${guide}.md`);
// The README is also read where there is no built playground to link to.
const invitation =
  'Try it on a long table, or on cells of your own, in the <a href="playground/index.html" target="_self">playground</a>.';
copy("README.md", (text) => text.replace(/^```ts\n/m, `${invitation}\n\n$&`));
for (const name of packageNames) {
  const ways =
    "[Installing](../../docs/installing.md) says how to make the tarballs, and how to install from a registry or from git.";
  copy(`packages/${name}/README.md`, (text) =>
    text.replace(
      /^```ts\n/m,
      (example) => `${startOf(name, text, sizesOf(name), installLine(name))}\n${ways}\n\n${example}`,
    ),
  );
}
