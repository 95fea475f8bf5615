import { readFile } from "node:fs/promises";
import { resolve } from "node:path";

/**
 * Gives `import { f } from "./kernel.js" with { copy: "name" }` its own copy of that module and of the
 * modules it imports from the same folder. Engines record types per function, so a copy that meets one
 * kind of array stays fast whatever the other copies meet. The type checker sees one ordinary source.
 * @type {import("esbuild").Plugin}
 */
export const kernelCopies = {
  name: "kernel-copies",
  setup(build) {
    build.onResolve({ filter: /^\./ }, (request) => {
      const inherited = request.path.lastIndexOf("/") === 1 ? request.pluginData?.copy : undefined;
      const copy = request.with.copy ?? inherited;
      if (!copy) return undefined;
      const path = resolve(request.resolveDir, request.path.replace(/\.js$/, ".ts"));
      return { path, suffix: `?${copy}` };
    });
    build.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
      if (!suffix) return undefined;
      return { contents: await readFile(path), loader: "ts", pluginData: { copy: suffix.slice(1) } };
    });
  },
};
