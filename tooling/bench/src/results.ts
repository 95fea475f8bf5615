// The last three results of each row on each version of Node, in results/, which is not committed.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

export interface Settings {
  /** A built checkout, whose packages are timed too. */
  against: string | undefined;
  /** How many processes each contender of a warm row gets, if not the usual number. */
  processes: number | undefined;
  /** Whether only to check that all starts and agrees, on small input. */
  smoke: boolean;
}

/** The milliseconds of one call, by contender. */
export type Times = Record<string, number>;

/** A row beside one peer. */
export interface Result {
  suite: string;
  name: string;
  peer: string;
  milliseconds: number;
  /** The peer's time divided by ours, and by that of `/lite`. */
  figure: number;
  lite: number | undefined;
}

const RUNS = 3;
const folder = new URL("../results/", import.meta.url);
const file = new URL(`node-${Number.parseInt(process.versions.node, 10)}.json`, folder);

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export function rounded(value: number | undefined): string {
  if (value === undefined) return "";
  return value >= 10 ? value.toFixed(0) : value.toPrecision(2);
}

function storedRuns(): Record<string, Result[]> {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

/** The median of each figure over the stored runs. */
export function load(): Result[] {
  return Object.values(storedRuns()).map((runs) => ({
    ...runs[0],
    milliseconds: median(runs.map((run) => run.milliseconds)),
    figure: median(runs.map((run) => run.figure)),
    lite: runs[0].lite && median(runs.map((run) => run.lite as number)),
  }));
}

export function save(results: Result[]): void {
  const runs = storedRuns();
  for (const result of results) {
    const id = `${result.suite}: ${result.name}: ${result.peer}`;
    runs[id] = [...(runs[id] ?? []), result].slice(-RUNS);
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, JSON.stringify(runs));
}
