import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

/**
 * The bytes that one export adds to a bundle, minified by esbuild and gzipped; and from `/lite`, if the package has that.
 * @typedef {{ name: string, bytes: number, lite: number | undefined }} Size
 */

/** @param {string} packageName */
export function sizesFile(packageName) {
  return join(root, "packages", packageName, "generated/sizes.json");
}

/**
 * The size of each export of a package, as its last build measured it.
 * @param {string} packageName
 * @returns {Size[]}
 */
export function sizesOf(packageName) {
  return JSON.parse(readFileSync(sizesFile(packageName), "utf8"));
}
