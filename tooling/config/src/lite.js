import { resolve } from "node:path";
import { scope } from "./workspace.js";

/**
 * Makes the `/lite` build: the entry point to a package's accelerators becomes the module that always declines, and
 * core-kernels its own `/lite`.
 * @type {import("esbuild").Plugin}
 */
export const withoutAccelerators = {
  name: "without-accelerators",
  setup(build) {
    build.onResolve({ filter: /\/accelerators\// }, ({ path, importer }) => {
      if (!path.endsWith("./accelerators/index.js"))
        throw new Error(`${importer} must import the accelerators through their index, not ${path}`);
      return { path: resolve("src/no-accelerators.ts") };
    });
    build.onResolve({ filter: new RegExp(`^${scope}/core-kernels`) }, ({ path }) => ({
      path: `${path}/lite`,
      external: true,
    }));
  },
};
