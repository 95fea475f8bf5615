import { type BuildOptions, buildSync } from "esbuild";

/** `source` bundled and minified by esbuild, with its imports resolved from `folder`. */
export function bundle(source: string, folder: string, options: BuildOptions = {}): string {
  const stdin = { contents: source, resolveDir: folder, loader: "ts" as const };
  return buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    ...options,
    write: false,
    logLevel: "error",
  }).outputFiles[0].text;
}
