// The warm method: each contender in a process of its own, and the best of several such processes.
import { type ChildProcess, fork, spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { buildsOf } from "./builds.js";
import { median, type Settings, type Times } from "./results.js";
import { peersOf, type Row } from "./row.js";
import type { Request, Sample } from "./worker.js";

const SMOKE_SIZE = 300;
/** The rows of a family are many, and share what their process has compiled. So each gets fewer and shorter samples. */
const PLANS = {
  alone: { warmUps: 5, samples: 9, milliseconds: 10 },
  first: { warmUps: 8, samples: 3, milliseconds: 6 },
  short: { warmUps: 3, samples: 3, milliseconds: 3 },
  long: { warmUps: 2, samples: 3, milliseconds: 3 },
  smoke: { warmUps: 0, samples: 1, milliseconds: 0 },
};

function planOf({ family, size }: Row): keyof typeof PLANS {
  if (!family) return "alone";
  // The shortest comes first, and has to wait for the compiler.
  if (size < 1000) return "first";
  return size < 10_000 ? "short" : "long";
}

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

function contendersOf(row: Row, { against }: Settings): string[] {
  return [...Object.keys(buildsOf(row.hasLite, against)), ...peersOf(row)];
}

async function startWorker(
  suite: string,
  contender: string,
  family: string,
  { against }: Settings,
): Promise<ChildProcess> {
  const worker = fork(fileURLToPath(new URL("./worker.js", import.meta.url)), [suite, contender, family], {
    execArgv: ["--expose-gc", "--max-old-space-size=6144"],
    env: { ...process.env, BENCH_BUILD: JSON.stringify(buildsOf(true, against)[contender]) },
  });
  await reply(worker);
  // One core of a shared host can run at half the speed of another for a while. So where there is `taskset`, all share one.
  spawnSync("taskset", ["-cp", `${availableParallelism() - 1}`, `${worker.pid}`]);
  return worker;
}

/** Times the contenders in turns, so that only one works at any moment and all meet the same load. */
async function timeRow(row: Row, workers: Record<string, ChildProcess>, settings: Settings): Promise<Times> {
  const { warmUps, samples, milliseconds } = PLANS[settings.smoke ? "smoke" : planOf(row)];
  const size = settings.smoke ? Math.min(row.size, SMOKE_SIZE) : row.size;
  const taken = contendersOf(row, settings).map((contender): [string, number[]] => [contender, []]);
  for (let seed = 0; seed < warmUps + samples; seed++) {
    const digests = new Set<string | undefined>();
    for (const [contender, times] of taken) {
      workers[contender].send({ name: row.name, size, seed, milliseconds } satisfies Request);
      const sample = await reply<Sample>(workers[contender]);
      times.push(sample.milliseconds);
      if (digests.add(sample.digest).size > 1)
        throw new Error(`${row.name}: the answer of "${contender}" differs from ours`);
    }
  }
  return Object.fromEntries(taken.map(([contender, times]) => [contender, median(times.slice(warmUps))]));
}

/** The times of rows that share their processes. */
export async function timeWarm(suite: string, rows: Row[], settings: Settings): Promise<Times[]> {
  const best = rows.map((): Times => ({}));
  const family = settings.smoke ? "" : (rows[0].family ?? "");
  const contenders = [...new Set(rows.flatMap((row) => contendersOf(row, settings)))];
  // A family has so many rows that their median is steady without a second process.
  const processes = settings.processes ?? (family ? 1 : 2);
  for (let round = 0; round < processes; round++) {
    const started = await Promise.all(
      contenders.map((contender) => startWorker(suite, contender, family, settings)),
    );
    const workers = Object.fromEntries(contenders.map((contender, i) => [contender, started[i]]));
    try {
      for (const [i, row] of rows.entries()) {
        for (const [contender, time] of Object.entries(await timeRow(row, workers, settings)))
          best[i][contender] = Math.min(time, best[i][contender] ?? time);
      }
    } finally {
      for (const worker of started) worker.kill();
    }
  }
  return best;
}
