// The last three results of each row on each runtime, in results/, which is not committed.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import lodash from "lodash";
import { median } from "./measure.js";

/** One result of a row. Each list has a number for each of the row's jobs. */
export interface Entry {
  peer: string;
  /** Our milliseconds. */
  ours: number[];
  /** The peer's time divided by ours; and by that of `/lite`. */
  figure: number[];
  lite: number[];
  /** The native sort's time divided by ours and by that of `/lite`, where another peer is faster. */
  native?: number[];
}

/** By suite, and then by a row's name. */
type Results<T> = Record<string, Record<string, T>>;

const RUNS = 3;
const folder = new URL("../results/", import.meta.url);
const { bun, node } = process.versions;

function runsOn(runtime: string): Results<Entry[]> {
  const file = new URL(`${runtime}.json`, folder);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

function medianOf(runs: Entry[]): Entry {
  const medians = (field: "ours" | "figure" | "lite"): number[] =>
    runs[0][field].map((_value, i) => median(runs.map((run) => run[field][i])));
  const figure = medians("figure");
  const { peer, native } = runs.find((run) => run.figure[0] === figure[0]) as Entry;
  return { peer, ours: medians("ours"), figure, lite: medians("lite"), native };
}

/**
 * The median of each figure over the stored runs.
 *
 * @param runtime - Like "Node 20", or "Bun".
 */
export function load(runtime: string): Results<Entry> {
  return lodash.mapValues(runsOn(runtime), (rows) => lodash.mapValues(rows, medianOf));
}

export function save(suite: string, name: string, entry: Entry): void {
  const runtime = bun ? "Bun" : `Node ${Number.parseInt(node, 10)}`;
  const results = runsOn(runtime);
  results[suite] = { ...results[suite], [name]: [...(results[suite]?.[name] ?? []), entry].slice(-RUNS) };
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`${runtime}.json`, folder), JSON.stringify(results));
}
