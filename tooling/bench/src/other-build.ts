// A module hook that takes the published packages from the checkout that BENCH_AGAINST names, or else from `/lite`.

import { existsSync, readdirSync } from "node:fs";
import type { ResolveHook } from "node:module";
import { join, resolve as resolvePath } from "node:path";
import { pathToFileURL } from "node:url";
import { liteNames, scope } from "@x/config/workspace";

const HAS_LITE = new RegExp(`^${scope}/(${liteNames.join("|")})$`);

/** The entry file of each package of a built checkout. */
export function packagesOf(checkout: string): Record<string, string> {
  const folder = resolvePath(checkout, "packages");
  const entries = readdirSync(folder).map((name) => [
    `${scope}/${name}`,
    join(folder, name, "dist/index.js"),
  ]);
  entries.push([`${scope}/core-kernels/internal`, join(folder, "core-kernels/dist/internal.js")]);
  if (!entries.every(([, file]) => existsSync(file))) throw new Error(`${checkout} has not been built`);
  return Object.fromEntries(entries);
}

/** A module with the exports of `other`, and with `undefined` for each that only `ours` has. */
async function withStandIns(other: string, ours: string): Promise<string> {
  const [theirs, all] = await Promise.all([import(other), import(ours)]);
  const standIns = Object.keys(all)
    .filter((name) => !(name in theirs))
    .map((name) => `export let ${name};`);
  const source = [`export * from ${JSON.stringify(other)};`, ...standIns].join("\n");
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { BENCH_AGAINST } = process.env;
  if (!BENCH_AGAINST) return next(specifier.replace(HAS_LITE, "$&/lite"), context);
  // A package that the other checkout lacks keeps the core that it was built for.
  if (context.parentURL?.includes("/packages/")) return next(specifier, context);
  const file = packagesOf(BENCH_AGAINST)[specifier];
  const ours = await next(specifier, context);
  return file ? { url: await withStandIns(pathToFileURL(file).href, ours.url), shortCircuit: true } : ours;
};
