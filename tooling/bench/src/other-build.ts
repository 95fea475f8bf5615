// A module hook that takes the published packages from the checkout that BENCH_AGAINST names, or else from `/lite`.
import { existsSync, readdirSync } from "node:fs";
import type { ResolveHook } from "node:module";
import { join, resolve as resolvePath } from "node:path";
import { pathToFileURL } from "node:url";

/** The entry file of each package of a built checkout. */
export function packagesOf(checkout: string): Record<string, string> {
  const folder = resolvePath(checkout, "packages");
  const entries = readdirSync(folder).map((name) => [`@x/${name}`, join(folder, name, "dist/index.js")]);
  entries.push(["@x/core-kernels/internal", join(folder, "core-kernels/dist/internal.js")]);
  if (!entries.every(([, file]) => existsSync(file))) throw new Error(`${checkout} has not been built`);
  return Object.fromEntries(entries);
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const { BENCH_AGAINST } = process.env;
  if (!BENCH_AGAINST) return next(specifier.replace(/^@x\/(?!chunk|cells)[\w-]+$/, "$&/lite"), context);
  // A package that the other checkout lacks keeps the core that it was built for.
  if (context.parentURL?.includes("/packages/")) return next(specifier, context);
  const file = packagesOf(BENCH_AGAINST)[specifier];
  return next(file ? pathToFileURL(file).href : specifier, context);
};
