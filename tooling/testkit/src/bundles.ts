import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The most bytes that one import may add to a bundle, minified and gzipped, WebAssembly included. */
export const sizeBudgets: [name: string, packageName: string, bytes: number][] = [
  ["isSortedBy", "@x/is-sorted", 1000],
  ["dedupBy", "@x/dedup", 1000],
  ["stoogeSortBy", "@x/stooge", 1000],
  ["dedup", "@x/dedup", 1500],
  ["stoogeSort", "@x/stooge", 1500],
  ["isSorted", "@x/is-sorted", 2500],
  ["sortUnstableBy", "@x/core-kernels", 2500],
  ["partialSortBy", "@x/partial-sort", 3000],
  ["Chunk", "@x/chunk", 5000],
  ["sortByCachedKey", "@x/cached-key", 7000],
  ["kLargestByKey", "@x/partial-sort", 7000],
  ["sortedSliceByKey", "@x/partial-sort", 7000],
  ["selectNth", "@x/core-kernels", 10_000],
  ["sortUnstable", "@x/core-kernels", 10_000],
  ["partialSort", "@x/partial-sort", 10_000],
];

/** `source` bundled and minified by esbuild, with its imports resolved from `folder`. */
export function bundle(source: string, folder: string): string {
  const stdin = { contents: source, resolveDir: folder };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false, logLevel: "error" })
    .outputFiles[0].text;
}

export function gzippedSize(name: string, packageName: string, folder: string): number {
  return gzipSync(bundle(`export { ${name} } from "${packageName}";`, folder)).length;
}
