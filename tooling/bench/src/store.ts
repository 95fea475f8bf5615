// The latest figures of each runtime, in results/, which is not committed.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

export type Table = string[][];
/** By suite, and then by a row's name. */
export type Results = Record<string, Record<string, string[]>>;

const folder = new URL("../results/", import.meta.url);
const { bun, node } = process.versions;

/** @param runtime - Like "Node 20", or "Bun". */
export function load(runtime: string): Results {
  const file = new URL(`${runtime}.json`, folder);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

export function save(suite: string, cells: string[]): void {
  const runtime = bun ? "Bun" : `Node ${Number.parseInt(node, 10)}`;
  const results = load(runtime);
  results[suite] = { ...results[suite], [cells[0]]: cells };
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`${runtime}.json`, folder), JSON.stringify(results));
}
