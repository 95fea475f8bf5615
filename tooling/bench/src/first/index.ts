import { fileURLToPath } from "node:url";
import { scope } from "@x/config/workspace";
import { bundle } from "@x/testkit/bundles";
import { median } from "../measure.js";
import { tables } from "../real-rows.js";
import { chromium, firefox, type Host, hermes, runtime, type Time } from "./hosts.js";
import type * as jobs from "./jobs.js";
import type { Contender } from "./page.js";

/** One line of a table of figures: some jobs, at one size, in one place. */
export interface Line {
  name: string;
  host: Host;
  cells: { job: keyof typeof jobs | "quantiles"; table: keyof typeof tables; size: number }[];
  isWarm: boolean;
  withoutWasm: boolean;
  isLite: boolean;
  /** Without a JIT, earlier calls change nothing. Hermes's clock counts whole milliseconds, so a sample has several calls. */
  isInterpreted: boolean;
  /** Whether it runs only when a filter asks for it. */
  isSlow: boolean;
}

const PAGES = 7;
const WARM_PAGES = 3;
const WARM_SAMPLES = 11;
const SMOKE_SIZE = 500;
const hosts = {
  "this runtime": runtime(),
  "node --jitless": runtime("--jitless"),
  Hermes: hermes,
  Chromium: chromium,
  Firefox: firefox,
};

function rowsLine(place: keyof typeof hosts, size: number, when: string): Line {
  const withoutWasm = when.includes("WebAssembly");
  const isLite = when.includes("/lite");
  return {
    name: `${size.toLocaleString("en")} rows, ${when}, ${place}`,
    host: hosts[place],
    cells: [
      { job: "distance", table: "flights", size },
      { job: "twoColumns", table: "flights", size },
      { job: "name", table: "cities", size },
    ],
    isWarm: when.startsWith("warm"),
    withoutWasm,
    isLite,
    isInterpreted: place === "Hermes" || place === "node --jitless",
    isSlow: withoutWasm || isLite || place === "Firefox",
  };
}

function collationLine(place: keyof typeof hosts, when: string): Line {
  return {
    ...rowsLine(place, 0, when),
    name: `Collation, ${when}, ${place}`,
    cells: [
      { job: "cityNames", table: "cities", size: 135_000 },
      { job: "zipNames", table: "zipCodes", size: 42_049 },
      { job: "fileNames", table: "fileNames", size: 100_000 },
    ],
  };
}

export const lines: Line[] = [
  rowsLine("this runtime", 1000, "first"),
  rowsLine("this runtime", 10_000, "first"),
  rowsLine("this runtime", 100_000, "first"),
  rowsLine("this runtime", 100_000, "first without WebAssembly"),
  rowsLine("this runtime", 100_000, "warm without WebAssembly"),
  rowsLine("this runtime", 1000, "first from /lite"),
  rowsLine("this runtime", 100_000, "first from /lite"),
  rowsLine("Hermes", 10_000, "warm from /lite"),
  rowsLine("node --jitless", 10_000, "warm from /lite"),
  rowsLine("Chromium", 100_000, "warm from /lite"),
  rowsLine("Firefox", 100_000, "warm from /lite"),
  rowsLine("Chromium", 10_000, "first"),
  rowsLine("Chromium", 100_000, "first"),
  rowsLine("Chromium", 100_000, "warm"),
  rowsLine("Firefox", 10_000, "first"),
  rowsLine("Firefox", 100_000, "first"),
  rowsLine("Firefox", 100_000, "warm"),
  collationLine("this runtime", "first"),
  collationLine("Firefox", "first"),
  {
    ...rowsLine("this runtime", 0, "first"),
    name: "Five quantiles of 1M number[], first, this runtime",
    cells: [{ job: "quantiles", table: "latencies", size: 1_000_000 }],
  },
];

function scriptOf(line: Line, job: string, contender: Contender, alias: Record<string, string>): string {
  const isUsed = line.isWarm && !line.isInterpreted && contender === "ours";
  const [samples, calls] = line.isInterpreted ? [3, 4] : [line.isWarm ? WARM_SAMPLES : 1, 1];
  const source = `
    import { ${job} as job } from "./first/${job === "quantiles" ? "quantile-job" : "jobs"}.js";
    import { timeJob } from "./first/page.js";
    ${isUsed ? 'import { useLibrary } from "./use-library.js";' : ""}
    if (${line.withoutWasm}) globalThis.WebAssembly = undefined;
    globalThis.run = (rows) => {
      ${isUsed ? 'useLibrary(["cached-key"]);' : ""}
      return timeJob(job, "${contender}", rows, ${samples}, ${calls});
    };`;
  const folder = fileURLToPath(new URL("../src", import.meta.url));
  const lite = { [`${scope}/cached-key`]: fileURLToPath(import.meta.resolve(`${scope}/cached-key/lite`)) };
  return bundle(source, folder, { format: "iife", alias: line.isLite ? lite : alias });
}

/**
 * The median milliseconds of the peer and of ours, for each cell.
 *
 * @param alias - Where to take packages from, if not from this checkout.
 */
export function measureLine(line: Line, smoke: boolean, alias = {}): Promise<Record<Contender, number>[]> {
  return line.host(async (time: Time) => {
    const results = [];
    for (const { job, table, size } of line.cells) {
      const json = JSON.stringify(tables[table](smoke ? SMOKE_SIZE : size));
      const [peer, ours] = [scriptOf(line, job, "peer", {}), scriptOf(line, job, "ours", alias)];
      const taken = { peer: [] as number[], ours: [] as number[] };
      for (let i = 0; i < (smoke ? 1 : line.isWarm ? WARM_PAGES : PAGES); i++) {
        taken.peer.push(await time(peer, json));
        taken.ours.push(await time(ours, json));
      }
      results.push({ peer: median(taken.peer), ours: median(taken.ours) });
    }
    return results;
  });
}
