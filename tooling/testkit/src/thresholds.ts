import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../../../packages", import.meta.url));

/** The text of each source file below a path in packages/. */
export function sourcesIn(path: string): string[] {
  const files = path.endsWith(".ts")
    ? [""]
    : readdirSync(join(packages, path), { recursive: true, encoding: "utf8" });
  return files
    .map((file) => join(packages, path, file))
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(file, "utf8"));
}

/**
 * The lengths up to `max` at which the code below some paths in packages/ changes its way, in rising order: its
 * constants with one of these `names`.
 */
export function thresholdsIn(paths: string[], max = 65_536, names = /[A-Z_]+/): number[] {
  const found = paths
    .flatMap(sourcesIn)
    .flatMap((text) => [...text.matchAll(new RegExp(`const (?:${names.source}) = ([\\d_]+);`, "g"))])
    .map(([, digits]) => Number(digits.replaceAll("_", "")))
    .filter((length) => length <= max);
  if (!found.length) throw new Error(`there is no threshold in ${paths}`);
  return [...new Set(found)].sort((a, b) => a - b);
}

/** Each of those thresholds with the length before and after it, and the shortest lengths of all. */
export function lengthsAround(paths: string[], max?: number): number[] {
  return [...new Set([0, 1, 2, ...thresholdsIn(paths, max).flatMap((n) => [n - 1, n, n + 1])])];
}
