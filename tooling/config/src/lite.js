import { resolve } from "node:path";
import { scope } from "./workspace.js";

/**
 * Makes the `/lite` build: a package's door to its accelerators becomes the module that always declines, and
 * core-kernels its own `/lite`.
 * @type {import("esbuild").Plugin}
 */
export const withoutAccelerators = {
  name: "without-accelerators",
  setup(build) {
    build.onResolve({ filter: /\/accelerators\// }, ({ path, importer }) => {
      if (path !== "./accelerators/index.js") throw new Error(`${importer} goes round the door, to ${path}`);
      return { path: resolve("src/no-accelerators.ts") };
    });
    build.onResolve({ filter: new RegExp(`^${scope}/core-kernels`) }, ({ path }) => ({
      path: `${path}/lite`,
      external: true,
    }));
  },
};
