import { kernelCopies } from "./kernel-copies.js";
import { withoutAccelerators } from "./lite.js";
import { scope } from "./workspace.js";

/**
 * The tsup options of every published package.
 * @param {string[]} entry
 * @returns {import("tsup").Options}
 */
export function library(entry = ["src/index.ts"]) {
  return {
    entry,
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    dts: true,
    sourcemap: true,
    // Only to put named constants in place, which esbuild leaves as variables that an engine cannot fold.
    minify: "terser",
    terserOptions: {
      compress: {
        defaults: false,
        toplevel: true,
        evaluate: true,
        reduce_vars: true,
        unused: true,
        passes: 2,
      },
      mangle: false,
      // tsup does not ask for this map itself, and would keep the one from before Terser.
      sourceMap: true,
      format: { beautify: true, indent_level: 2, preserve_annotations: true },
    },
    clean: ["!lite/**"],
    // Entries of one package must share one copy of its scratch pools, in both formats.
    splitting: entry.length > 1,
    esbuildPlugins: [kernelCopies],
  };
}

/**
 * The tsup options of a package's `/lite`, in dist/lite. It has the types of the default build.
 * @param {string[]} entry
 * @returns {import("tsup").Options}
 */
export function lite(entry = ["src/index.ts"]) {
  // Without `noExternal`, tsup would settle the imports of core-kernels before the plugin sees them.
  return {
    ...library(entry),
    outDir: "dist/lite",
    dts: false,
    noExternal: [new RegExp(`^${scope}/`)],
    esbuildPlugins: [withoutAccelerators],
  };
}

/**
 * The tsup options of a private program. Its dependencies, the built packages among them, stay imports.
 * @param {string[]} entry
 * @returns {import("tsup").Options}
 */
export function program(entry = ["src/main.ts"]) {
  return { entry, format: "esm", target: "node20", clean: true };
}
