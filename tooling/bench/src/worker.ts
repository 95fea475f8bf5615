// One contender of one row, in a process of its own. It takes one sample for each request.
import { createHash } from "node:crypto";
import type { Row } from "./row.js";
import { suites } from "./suites.js";

export interface Request {
  name: string;
  size: number;
  calls: number;
  seed: number;
}

export interface Sample {
  milliseconds: number;
  /** Absent if the other build lacks a function of the row. */
  digest?: string;
}

/** The contender is `"ours"`, `"lite"`, `"other"` for another checkout's build, or a peer's name. */
const [suite, contender] = process.argv.slice(2);
const isOtherBuild = contender === "other" || contender === "lite";
if (isOtherBuild) (await import("node:module")).register("./other-build.js", import.meta.url);
const { rows, uses = [suite] } = await suites[suite]();
if (uses.length && (contender === "ours" || isOtherBuild))
  (await import("./use-library.js")).useLibrary(uses);

/** Short calls go round so many inputs: too many for a processor to learn, and few enough to stay in its cache. */
const POOL = 256;
let pool: { row: Row; inputs: unknown[] } | undefined;
let isPrimed = false;

function inputsOf(row: Row, { size, calls, seed }: Request): unknown[] {
  const make = (length: number, first: number): unknown[] =>
    Array.from({ length }, (_, i) => row.input(size, first + i, contender));
  if (!isPrimed) row.prime?.(contender);
  isPrimed = true;
  if (!row.prime || row.isAlone) return make(calls, seed * calls);
  if (pool?.row !== row) pool = { row, inputs: make(Math.min(calls, POOL), 0) };
  return pool.inputs;
}

function runAll(run: Row["ours"], inputs: unknown[], outputs: unknown[]): void {
  for (let i = 0; i < inputs.length; i++) outputs[i] = run(inputs[i]);
}

function digestOf(answers: ArrayLike<unknown>[]): string {
  const hash = createHash("sha1");
  for (const answer of answers) {
    if (ArrayBuffer.isView(answer)) hash.update(answer as unknown as Uint8Array);
    else hash.update(Array.prototype.join.call(answer));
  }
  return hash.digest("hex");
}

async function sample(request: Request): Promise<Sample> {
  const { name, calls } = request;
  const row = rows.find((candidate) => candidate.name === name) as Row;
  const run = row.peers[contender] ?? row.ours;
  const inputs = inputsOf(row, request);
  const guest = row.guests?.find((each) => each.name === contender);
  if (guest) {
    const [milliseconds, output] = await guest.time(inputs[0]);
    return { milliseconds, digest: digestOf([row.answer(output, inputs[0])]) };
  }
  const outputs = new Array<unknown>(inputs.length).fill(undefined);
  // Moves the inputs out of the young generation, so that nobody pays for collecting their litter.
  globalThis.gc?.({ type: "minor" });
  globalThis.gc?.({ type: "minor" });
  const start = performance.now();
  for (let done = 0; done < calls; done += inputs.length) runAll(run, inputs, outputs);
  const milliseconds = (performance.now() - start) / calls;
  const digest = digestOf(outputs.map((output, i) => row.answer(output, inputs[i])));
  return { milliseconds, digest };
}

function skipIfLacking(error: unknown): Sample {
  if (contender !== "other" || !/is not a function/.test(`${error}`)) throw error;
  return { milliseconds: 0 };
}

process.on("message", async (request: Request) => process.send?.(await sample(request).catch(skipIfLacking)));
process.send?.("ready");
