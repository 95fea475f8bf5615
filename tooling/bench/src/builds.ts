import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { liteNames, packageNames, scope } from "@x/config/workspace";

/** The default packages or the `/lite` ones, of a checkout that has been built. */
export interface Build {
  checkout: string;
  isLite: boolean;
}

const here = fileURLToPath(new URL("../../..", import.meta.url));

/** Our contenders by name: "ours" and "lite", and with `against` the same two of that checkout. */
export function buildsOf(hasLite: boolean | undefined, against: string | undefined): Record<string, Build> {
  const builds: Record<string, Build> = { ours: { checkout: here, isLite: false } };
  if (hasLite) builds.lite = { checkout: here, isLite: true };
  if (!against) return builds;
  for (const [name, { isLite }] of Object.entries(builds))
    builds[`other ${name}`] = { checkout: resolve(against), isLite };
  return builds;
}

/** The entry file of each package. */
export function entriesOf({ checkout, isLite }: Build): Record<string, string> {
  const entries = packageNames.map((name) => {
    const file = join(
      checkout,
      "packages",
      name,
      isLite && liteNames.includes(name) ? "dist/lite" : "dist",
      "index.js",
    );
    if (!existsSync(file)) throw new Error(`${checkout} has not been built`);
    return [`${scope}/${name}`, file];
  });
  return Object.fromEntries(entries);
}
