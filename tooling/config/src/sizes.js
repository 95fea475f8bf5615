import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { liteNames, root, scope } from "./workspace.js";

/**
 * The bytes that one export adds to a bundle; and from `/lite`, if the package has that.
 * @typedef {{ name: string, bytes: number, lite: number | undefined }} Size
 */

/**
 * Each export of a built package, bundled alone by esbuild, minified and gzipped.
 * @param {string} packageName
 * @returns {Size[]}
 */
export function sizesOf(packageName) {
  const resolveDir = join(root, "packages", packageName);
  const from = `${scope}/${packageName}`;
  /** @param {string} contents */
  const bytesOf = (contents) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return gzipSync(outputFiles[0].contents).length;
  };
  return Object.keys(createRequire(`${resolveDir}/`)(from)).map((name) => ({
    name,
    bytes: bytesOf(`export { ${name} } from "${from}";`),
    lite: liteNames.includes(packageName) ? bytesOf(`export { ${name} } from "${from}/lite";`) : undefined,
  }));
}
