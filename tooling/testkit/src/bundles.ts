import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";

/** The most bytes that one import may add to a bundle, minified and gzipped, WebAssembly included. */
export const sizeBudgets: [name: string, packageName: string, bytes: number][] = [
  ["isSortedBy", "@x/is-sorted", 1250],
  ["dedupBy", "@x/dedup", 1250],
  ["stoogeSortBy", "@x/stooge", 1250],
  ["lowerBoundBy", "@x/sorted", 1250],
  ["lowerBound", "@x/sorted", 2000],
  ["mergeBy", "@x/sorted", 2000],
  ["dedup", "@x/dedup", 2000],
  ["stoogeSort", "@x/stooge", 2000],
  ["isSorted", "@x/is-sorted", 3200],
  ["sortUnstableBy", "@x/core-kernels", 3200],
  ["partialSortBy", "@x/partial-sort", 3600],
  ["collation", "@x/collation", 3200],
  ["Chunk", "@x/chunk", 6000],
  ["sortByCachedKey", "@x/cached-key", 8000],
  ["kLargestByKey", "@x/partial-sort", 8500],
  ["sortedSliceByKey", "@x/partial-sort", 8000],
  ["quantile", "@x/quantile", 8000],
  ["selectNth", "@x/core-kernels", 12_000],
  ["sortUnstable", "@x/core-kernels", 12_000],
  ["partialSort", "@x/partial-sort", 12_000],
];

/** `source` bundled and minified by esbuild, with its imports resolved from `folder`. */
export function bundle(source: string, folder: string, options: BuildOptions = {}): string {
  const stdin = { contents: source, resolveDir: folder };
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
