// A module hook that takes the published packages from the build that BENCH_BUILD describes.
import type { ResolveHook } from "node:module";
import { type Build, entriesOf } from "./builds.js";

const entries = entriesOf(JSON.parse(process.env.BENCH_BUILD as string) as Build);

export const resolve: ResolveHook = (specifier, context, next) =>
  next((!context.parentURL?.includes("/packages/") && entries[specifier]) || specifier, context);
