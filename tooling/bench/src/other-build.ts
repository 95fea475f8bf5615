// A module hook that takes the published packages from the build that BENCH_BUILD describes. A module that was imported with
// the query `?form=…` passes that on to its imports, so that each form of key has its own instance of every library.
import type { ResolveHook } from "node:module";
import { type Build, entriesOf } from "./builds.js";

const { BENCH_BUILD } = process.env;
const entries = BENCH_BUILD ? entriesOf(JSON.parse(BENCH_BUILD) as Build) : {};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL = "" } = context;
  const resolved = await next(
    (!parentURL.includes("/packages/") && entries[specifier]) || specifier,
    context,
  );
  const query = /\?form=\d+/.exec(parentURL)?.[0];
  return query && resolved.url.startsWith("file:") ? { ...resolved, url: resolved.url + query } : resolved;
};
