import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";

/** The most bytes that one import may add to a bundle, minified and gzipped, WebAssembly included; and from `/lite`. */
export const sizeBudgets: [name: string, packageName: string, bytes: number, lite?: number][] = [
  ["isSortedBy", "@x/is-sorted", 900, 900],
  ["dedupBy", "@x/dedup", 1510, 1500],
  ["stoogeSortBy", "@x/stooge", 1390, 1380],
  ["lowerBoundBy", "@x/sorted", 1020, 1010],
  ["lowerBound", "@x/sorted", 2210, 1990],
  ["comparing", "@x/core-kernels", 2120, 2110],
  ["maxByKey", "@x/partial-sort", 2560, 2550],
  ["nearestByKey", "@x/sorted", 1710, 1710],
  ["runsByKey", "@x/dedup", 1500, 1500],
  ["mergeBy", "@x/sorted", 1890, 1880],
  ["dedup", "@x/dedup", 2280, 1620],
  ["stoogeSort", "@x/stooge", 2580, 2360],
  ["isSorted", "@x/is-sorted", 3480, 1910],
  ["sortUnstableBy", "@x/core-kernels", 4200, 2400],
  ["partialSortBy", "@x/partial-sort", 4180, 2870],
  ["collation", "@x/collation", 1430, 300],
  ["atPath", "@x/cells", 1500],
  ["asText", "@x/cells", 1500],
  ["asNumber", "@x/cells", 1800],
  ["asDate", "@x/cells", 1950],
  ["asListed", "@x/cells", 1500],
  ["Chunk", "@x/chunk", 6310],
  ["toSortedByCachedKey", "@x/cached-key", 8780, 4250],
  ["sortByCachedKey", "@x/cached-key", 10050, 5300],
  ["toSortedBy", "@x/cached-key", 2500, 2500],
  ["argsortColumns", "@x/cached-key", 9000, 4400],
  ["take", "@x/cached-key", 2050, 2050],
  ["intersection", "@x/sorted", 2500, 2500],
  ["lowerBounds", "@x/sorted", 3000, 2500],
  ["weightedQuantile", "@x/quantile", 2500, 2500],
  ["kLargestByKey", "@x/partial-sort", 11050, 3280],
  ["sortedSliceByKey", "@x/partial-sort", 10950, 5700],
  ["kLargest", "@x/partial-sort", 10450, 2760],
  ["quantile", "@x/quantile", 6270, 2400],
  ["selectNth", "@x/core-kernels", 15800, 5350],
  ["sortUnstable", "@x/core-kernels", 15200, 5050],
  ["partialSort", "@x/partial-sort", 15850, 5400],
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

export function minifiedSize(name: string, packageName: string, folder: string): number {
  return Buffer.byteLength(bundle(`export { ${name} } from "${packageName}";`, folder));
}
