// Gathers the built packages in dist/, as the subpaths of @x/slices: npm can install only the root of a
// git repository. Imports of @x/core-kernels become relative, so the result depends on nothing.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
for (const name of readdirSync("packages")) {
  cpSync(`packages/${name}/dist`, `dist/${name}`, { recursive: true });
  for (const file of readdirSync(`dist/${name}`).filter((entry) => !entry.endsWith(".map"))) {
    const path = `dist/${name}/${file}`;
    const extension = /\.c[jt]s$/.test(file) ? "cjs" : "js";
    // A line that starts with " *" is an example in a comment, and keeps the published name.
    const relative = readFileSync(path, "utf8").replace(
      /^(?!\s*\*)(.*["'])@x\/core-kernels(?:\/(\w+))?(?=["'])/gm,
      (_match, before, entry = "index") => `${before}../core-kernels/${entry}.${extension}`,
    );
    writeFileSync(path, relative);
  }
}
