import { gzipSync } from "node:zlib";
import { scope } from "@x/config/workspace";
import { type BuildOptions, buildSync } from "esbuild";
import ceilings from "./size-ceilings.json" with { type: "json" };

type Ceiling = [name: string, packageName: string, bytes: number, lite?: number];

/** For each export, the most bytes that it may add to a bundle, minified and gzipped, WebAssembly included; and from `/lite`. */
export const sizeCeilings: Ceiling[] = Object.entries(ceilings).flatMap(([folder, exports]) =>
  Object.entries(exports).map(
    ([name, [bytes, lite]]) => [name, `${scope}/${folder}`, bytes, lite] satisfies Ceiling,
  ),
);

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

export function gzippedSize(name: string, packageName: string, folder: string): number {
  return gzipSync(bundle(`export { ${name} } from "${packageName}";`, folder)).length;
}

export function minifiedSize(name: string, packageName: string, folder: string): number {
  return Buffer.byteLength(bundle(`export { ${name} } from "${packageName}";`, folder));
}
