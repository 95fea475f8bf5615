// The method for first calls: a minified bundle in a new process or page, with its data parsed. Browsers' warm calls are timed here too.
import { fileURLToPath } from "node:url";
import { scope } from "@x/config/workspace";
import { bundle } from "@x/testkit/bundles";
import { buildsOf, entriesOf } from "../builds.js";
import { tables } from "../real-rows.js";
import { median, type Settings, type Times } from "../results.js";
import { chromium, firefox, hermes, node } from "./hosts.js";
import type * as jobs from "./jobs.js";

const hosts = { Node: node, Chromium: chromium, Firefox: firefox, Hermes: hermes };

export interface Page {
  name: string;
  place: keyof typeof hosts;
  job: keyof typeof jobs;
  table: keyof typeof tables;
  size: number;
  isWarm: boolean;
  /** Whether it runs only when a filter asks for it. */
  isOptional: boolean;
}

/** The one package that the jobs import. It finds its own core. */
const SORT = `${scope}/cached-key`;
const FIRST_PAGES = 7;
const WARM_PAGES = 3;
const WARM_SAMPLES = 21;
const SMOKE_SIZE = 500;

function byDistance(place: Page["place"], size: number, isWarm = false): Page {
  const name = `${place}, ${isWarm ? "later calls" : "first call"}, ${size.toLocaleString("en")} flights by distance`;
  return {
    name,
    place,
    job: "distance",
    table: "flights",
    size,
    isWarm,
    isOptional: /Firefox|Hermes/.test(place),
  };
}

function visit(place: Page["place"]): Page {
  return { ...byDistance(place, 20_000), name: `${place}, a visit`, job: "visit", table: "orders" };
}

export const pages: Page[] = [
  ...[1000, 10_000, 100_000].map((size) => byDistance("Node", size)),
  visit("Node"),
  byDistance("Chromium", 100_000),
  byDistance("Chromium", 100_000, true),
  visit("Chromium"),
  byDistance("Firefox", 100_000, true),
  byDistance("Hermes", 10_000, true),
];

function scriptOf({ job, isWarm }: Page, side: "ours" | "peer", alias: Record<string, string>): string {
  const source = `
    import { ${job} as job } from "./first/jobs.js";
    import { timeJob } from "./first/page.js";
    globalThis.run = (rows) => timeJob(job, "${side}", rows, ${isWarm ? WARM_SAMPLES : 1});`;
  return bundle(source, fileURLToPath(new URL("../src", import.meta.url)), { format: "iife", alias });
}

/** Each contender's median, over new pages that take turns. */
export function timePage(page: Page, { smoke, against }: Settings): Promise<Times> {
  const json = JSON.stringify(tables[page.table](smoke ? SMOKE_SIZE : page.size));
  const builds = Object.entries(buildsOf(true, against));
  const scripts = [
    ["native", scriptOf(page, "peer", {})],
    ...builds.map(([name, build]) => [name, scriptOf(page, "ours", { [SORT]: entriesOf(build)[SORT] })]),
  ];
  return hosts[page.place](async (time) => {
    const taken = scripts.map((): number[] => []);
    for (let round = 0; round < (smoke ? 1 : page.isWarm ? WARM_PAGES : FIRST_PAGES); round++) {
      for (const [i, [, script]] of scripts.entries()) taken[i].push(await time(script, json));
    }
    return Object.fromEntries(scripts.map(([name], i) => [name, median(taken[i])]));
  });
}
