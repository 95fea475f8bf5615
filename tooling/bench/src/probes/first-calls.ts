import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "../measure.js";
import type { Table } from "../store.js";
import { figure } from "../table.js";

const CALLS = {
  Int32Array: "sortUnstable, Int32Array",
  Float64Array: "sortUnstable, Float64Array",
  objects: "sortByCachedKey, number key",
};

function firstCall(kind: string, size: number, contender: string): { milliseconds: number; bytes: number } {
  const script = fileURLToPath(new URL("./first-call.js", import.meta.url));
  const flags = process.versions.bun ? [] : ["--expose-gc", "--max-old-space-size=6144"];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, script, kind, `${size}`, contender], { encoding: "utf8" }),
  );
}

function byKindAndSize(sizes: number[], cells: (kind: string, size: number) => string[]): Table {
  return Object.entries(CALLS).flatMap(([kind, call]) =>
    sizes.map((size) => [`${call}, ${size.toLocaleString("en")}`, ...cells(kind, size)]),
  );
}

export function coldStart(smoke: boolean): Table {
  const rows = byKindAndSize(smoke ? [100] : [1000, 100_000, 1_000_000], (kind, size) => {
    const pairs = Array.from({ length: smoke ? 1 : 5 }, () =>
      ["native", "ours"].map((who) => firstCall(kind, size, who).milliseconds),
    );
    return [0, 1].map((i) => figure(median(pairs.map((pair) => pair[i]))));
  });
  return [["First call, with import", "Native, ms", "Ours, ms"], ...rows];
}

export function peakMemory(smoke: boolean): Table {
  const rows = byKindAndSize(smoke ? [100] : [1_000_000, 10_000_000], (kind, size) =>
    ["native", "ours"].map((who) => (firstCall(kind, size, who).bytes / size).toFixed(1)),
  );
  return [["Peak memory, extra bytes per element", "Native", "Ours"], ...rows];
}
