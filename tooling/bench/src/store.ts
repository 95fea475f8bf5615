// The latest result of each row and probe, one untracked file per runtime, for the report to read.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import type { Result } from "./measure.js";

/** Headings, then rows. */
export type Table = string[][];

export interface Stored {
  runtime: string;
  hardware: string;
  rows: Record<string, Result>;
  probes: Record<string, Table>;
}

const folder = new URL("../results/", import.meta.url);

export function save<Part extends "rows" | "probes">(
  part: Part,
  name: string,
  value: Stored[Part][string],
): void {
  const runtime = process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`;
  const hardware = `${availableParallelism()} cores of ${cpus()[0].model}, ${process.platform} ${process.arch}`;
  const file = new URL(`${runtime.replace(" ", "-")}.json`, folder);
  const stored: Stored = existsSync(file)
    ? JSON.parse(readFileSync(file, "utf8"))
    : { runtime, hardware, rows: {}, probes: {} };
  Object.assign(stored[part], { [name]: value });
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, JSON.stringify(stored));
}

/** The oldest Node first, and other runtimes last. */
export function loadAll(): Stored[] {
  const files = readdirSync(folder).sort(
    (a, b) => +b.startsWith("Node") - +a.startsWith("Node") || a.localeCompare(b),
  );
  return files.map((file) => JSON.parse(readFileSync(new URL(file, folder), "utf8")));
}
