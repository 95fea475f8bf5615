import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Row } from "./row.js";
import type { Job, Sample } from "./worker.js";

export interface Result {
  suite: string;
  name: string;
  target?: number | undefined;
  freshTarget?: number | undefined;
  /** The fastest peer. */
  peer: string;
  /** Median milliseconds per call, by contender. */
  times: Record<string, number>;
}

/** Small inputs are timed in batches of about this many elements, far above the clock's resolution. */
const ELEMENTS_PER_SAMPLE = 50_000;
const OURS = ["used", "fresh"];
/** A peer whose best of the first samples is this many times the fastest peer's median is timed no further. */
const HOPELESS = 1.25;
const MIN_SAMPLES = 2;
const SMOKE_SIZE = 2000;
/** From this size on a call is long enough to warm itself up, and three samples are steady. */
const HUGE_SIZE = 5_000_000;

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

/** Times each contender in a process of its own. They take turns, so only one works at any moment. */
export async function measure(suite: string, row: Row, smoke: boolean): Promise<Result> {
  const size = smoke ? Math.min(row.size, SMOKE_SIZE) : row.size;
  const calls = smoke ? 1 : (row.calls ?? Math.ceil(ELEMENTS_PER_SAMPLE / size));
  const [warmUps, samples] = smoke
    ? [0, 1]
    : size >= HUGE_SIZE
      ? [0, 3]
      : [size * calls > ELEMENTS_PER_SAMPLE * 3 ? 2 : 6, 11];
  const peers = Object.keys(row.peers);
  const contenders = [...OURS, ...peers];
  const workers = contenders.map((contender) => {
    const job: Job = { suite, name: row.name, contender, size, calls };
    const execArgv = process.versions.bun ? [] : ["--expose-gc", "--max-old-space-size=6144"];
    return fork(fileURLToPath(new URL("./worker.js", import.meta.url)), [JSON.stringify(job)], { execArgv });
  });
  const taken = contenders.map((): number[] => []);
  const isOutOfTheRace = (i: number): boolean =>
    i >= OURS.length && Math.min(...taken[i]) > HOPELESS * Math.min(...taken.slice(OURS.length).map(median));
  try {
    await Promise.all(workers.map(reply));
    for (let seed = 0; seed < warmUps + samples; seed++) {
      const digests = new Set<string>();
      for (const [i, worker] of workers.entries()) {
        if (seed >= warmUps + MIN_SAMPLES && isOutOfTheRace(i)) continue;
        worker.send(seed);
        const { milliseconds, digest } = await reply<Sample>(worker);
        if (seed >= warmUps) taken[i].push(milliseconds);
        digests.add(digest);
        if (digests.size > 1)
          throw new Error(`${row.name}: the answer of "${contenders[i]}" differs from ours`);
      }
    }
  } finally {
    for (const worker of workers) worker.kill();
  }
  const times = Object.fromEntries(contenders.map((contender, i) => [contender, median(taken[i])]));
  const peer = peers.reduce((best, name) => (times[name] < times[best] ? name : best));
  return { suite, name: row.name, target: row.target, freshTarget: row.freshTarget, peer, times };
}
