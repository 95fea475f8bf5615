import { readFile } from "node:fs/promises";
import { resolve } from "node:path";

/**
 * Gives `import { f } from "./kernel.js" with { copy: "name" }` its own copy of that module and of the
 * modules it imports from the same folder. Engines record types per function, so a copy that meets one
 * kind of array stays fast whatever the other copies meet. The type checker sees one ordinary source.
 *
 * `with { repeat: "16" }` instead repeats the elements of the array that ends the module, for code that
 * chooses among identical functions at run time.
 * @type {import("esbuild").Plugin}
 */
export const kernelCopies = {
  name: "kernel-copies",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir, pluginData }) => {
      const [file, named] = specifier.split("?");
      const copy = named ?? (file.lastIndexOf("/") === 1 ? pluginData?.copy : undefined);
      if (!copy) return undefined;
      return { path: resolve(resolveDir, file.replace(/\.js$/, ".ts")), suffix: `?${copy}` };
    });
    build.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
      // The attribute has to go: to esbuild, a module imported with and without it would be two modules.
      const source = await readFile(path, "utf8");
      const times = Number(suffix.slice(1)) || 1;
      const contents = source
        .replace(/" with \{\s*(?:copy|repeat): "(\w+)",?\s*\}/g, '?$1"')
        .replace(/(?<== \[\n).*(?=\];\n$)/s, (elements) => elements.repeat(times));
      return { contents, loader: "ts", pluginData: { copy: suffix.slice(1) || undefined } };
    });
  },
};
