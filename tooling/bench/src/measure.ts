import { type ChildProcess, fork, spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { peersOf, type Row } from "./row.js";
import type { Request, Sample } from "./worker.js";

export interface Result {
  name: string;
  /** The fastest peer. */
  peer: string;
  /** Median milliseconds per call, by contender. */
  times: Record<string, number>;
}

/** A process for each contender. */
export type Workers = Map<string, ChildProcess>;

/** Small inputs are timed in batches of about this many elements, far above the clock's resolution. */
const ELEMENTS_PER_SAMPLE = 20_000;
const SMOKE_SIZE = 2000;
/** Past its least number of samples, a row goes on for this long, up to `MAX_SAMPLES`. */
const PATIENCE_MS = 600;
const MAX_SAMPLES = 61;
/** What V8 makes of a loop that has met several kinds of input differs from process to process. */
const ALONE_PROCESSES = 5;
/** A peer whose best of two or more samples is this many times the fastest peer's median is timed no further, but for the native sort. */
const HOPELESS = 1.25;

function reply<T>(worker: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const died = (code: number): void => reject(new Error(`a benchmark process ended with code ${code}`));
    worker.once("exit", died);
    worker.once("message", (message) => {
      worker.off("exit", died);
      resolve(message as T);
    });
  });
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/**
 * Puts the workers's main threads on one core, where there is `taskset`: one core of a shared host can run at half the
 * speed of another for a while. Node's helper threads exist already and stay free; Bun's would inherit the limit.
 */
function shareCore(workers: Workers): void {
  if (process.versions.bun) return;
  for (const { pid } of workers.values())
    spawnSync("taskset", ["-cp", `${availableParallelism() - 1}`, `${pid}`]);
}

/** @param against - A built checkout, whose packages join as the contender "other". */
export async function startWorkers(suite: string, row: Row, against?: string): Promise<Workers> {
  const script = fileURLToPath(new URL("./worker.js", import.meta.url));
  const execArgv = process.versions.bun ? [] : ["--expose-gc", "--max-old-space-size=6144"];
  const names = [
    "ours",
    ...(against ? ["other"] : row.hasLite && !process.versions.bun ? ["lite"] : []),
    ...(row.guests?.map((guest) => guest.name) ?? peersOf(row)),
  ];
  const env = { ...process.env, BENCH_AGAINST: against };
  const workers = new Map(names.map((name) => [name, fork(script, [suite, name], { execArgv, env })]));
  await Promise.all([...workers.values()].map(reply));
  shareCore(workers);
  return workers;
}

export function stopWorkers(workers: Workers | undefined): void {
  for (const worker of workers?.values() ?? []) worker.kill();
}

function plan(row: Row, smoke: boolean): { warmUps: number; least: number; patience: number } {
  if (smoke) return { warmUps: 0, least: 1, patience: 0 };
  if (row.isAlone) return { warmUps: 3, least: 7, patience: 0 };
  if (row.prime) return { warmUps: 4, least: 9, patience: row.family ? 0 : PATIENCE_MS };
  if (row.family) return { warmUps: 2, least: row.size > ELEMENTS_PER_SAMPLE ? 5 : 25, patience: 0 };
  return { warmUps: row.size > 5 * ELEMENTS_PER_SAMPLE ? 2 : 8, least: 9, patience: PATIENCE_MS };
}

/** Short calls go round their pool of 256 inputs a whole number of times. */
function callsPerSample({ prime, size }: Row): number {
  return prime && size <= 1000 ? 256 * Math.ceil(1500 / (size + 8)) : Math.ceil(ELEMENTS_PER_SAMPLE / size);
}

/** Times the contenders in turns, so that only one works at any moment and all meet the same load. */
export async function measure(row: Row, workers: Workers, smoke: boolean): Promise<Result> {
  const { name } = row;
  const size = smoke ? Math.min(row.size, SMOKE_SIZE) : row.size;
  const calls = smoke ? 1 : callsPerSample(row);
  const { warmUps, least, patience } = plan(row, smoke);
  const deadline = performance.now() + patience;
  const peers = peersOf(row);
  const taken = Object.fromEntries([...workers.keys()].map((contender) => [contender, [] as number[]]));
  const isHopeless = (peer: string): boolean =>
    peer !== "native" &&
    taken[peer].length >= 2 &&
    Math.min(...taken[peer]) > HOPELESS * Math.min(...peers.map((other) => median(taken[other])));

  for (
    let round = -warmUps;
    round < least || (round < MAX_SAMPLES && performance.now() < deadline);
    round++
  ) {
    const digests = new Set<string>();
    for (const [contender, worker] of workers) {
      if (peers.includes(contender) && isHopeless(contender)) continue;
      worker.send({ name, size, calls, seed: round + warmUps } satisfies Request);
      const { milliseconds, digest } = await reply<Sample>(worker);
      if (round >= 0) taken[contender].push(milliseconds);
      if (digest && digests.add(digest).size > 1)
        throw new Error(`${name}: the answer of "${contender}" differs from ours`);
    }
  }
  const times = Object.fromEntries(
    Object.entries(taken).map(([contender, samples]) => [contender, median(samples)]),
  );
  return resultOf(row, times);
}

function resultOf(row: Row, times: Result["times"]): Result {
  const peer = peersOf(row).reduce((best, other) => (times[other] < times[best] ? other : best));
  return { name: row.name, peer, times };
}

/** Each contender's best time in several new processes. */
export async function measureAlone(
  suite: string,
  row: Row,
  smoke: boolean,
  against?: string,
): Promise<Result> {
  const best: Result["times"] = {};
  for (let i = 0; i < (smoke ? 1 : ALONE_PROCESSES); i++) {
    const workers = await startWorkers(suite, row, against);
    const { times } = await measure(row, workers, smoke).finally(() => stopWorkers(workers));
    for (const [contender, time] of Object.entries(times))
      best[contender] = Math.min(time, best[contender] ?? time);
  }
  return resultOf(row, best);
}
