import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";

/** The most bytes that one import may add to a bundle, minified and gzipped, WebAssembly included; and from `/lite`. */
export const sizeBudgets: [name: string, packageName: string, bytes: number, lite?: number][] = [
  ["isSortedBy", "@x/is-sorted", 1400, 1400],
  ["dedupBy", "@x/dedup", 1400, 1400],
  ["stoogeSortBy", "@x/stooge", 1400, 1400],
  ["lowerBoundBy", "@x/sorted", 1400, 1400],
  ["lowerBound", "@x/sorted", 2200, 2000],
  ["comparing", "@x/core-kernels", 2000, 2000],
  ["maxByKey", "@x/partial-sort", 2400, 2400],
  ["nearestByKey", "@x/sorted", 2000, 2000],
  ["runsByKey", "@x/dedup", 2000, 2000],
  ["mergeBy", "@x/sorted", 1960, 1960],
  ["dedup", "@x/dedup", 2200, 2000],
  ["stoogeSort", "@x/stooge", 2470, 2470],
  ["isSorted", "@x/is-sorted", 3200, 1950],
  ["sortUnstableBy", "@x/core-kernels", 3800, 2600],
  ["partialSortBy", "@x/partial-sort", 3850, 2990],
  ["collation", "@x/collation", 1520, 200],
  ["Chunk", "@x/chunk", 6200],
  ["toSortedByCachedKey", "@x/cached-key", 8000, 2645],
  ["sortByCachedKey", "@x/cached-key", 9200, 3680],
  ["kLargestByKey", "@x/partial-sort", 9400, 3450],
  ["sortedSliceByKey", "@x/partial-sort", 9300, 3900],
  ["kLargest", "@x/partial-sort", 13_500, 3000],
  ["quantile", "@x/quantile", 5800, 2300],
  ["selectNth", "@x/core-kernels", 14_100, 4000],
  ["sortUnstable", "@x/core-kernels", 14_100, 4000],
  ["partialSort", "@x/partial-sort", 14_100, 4000],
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
