// One contender of one family of rows, in a process of its own. It takes one sample for each request.
import { createHash } from "node:crypto";
import { register } from "node:module";
import type { Row } from "./row.js";
import { suites } from "./suites.js";

export interface Request {
  name: string;
  size: number;
  seed: number;
  /** A sample goes round the pool of inputs for at least so long. */
  milliseconds: number;
}

export interface Sample {
  /** For one call. */
  milliseconds: number;
  /** Of the answers, where the inputs are new. */
  digest?: string;
}

/** A pool has about so many elements: too many for a processor to learn, and few enough to stay in its cache. */
const POOL_ELEMENTS = 5000;

const [suite, contender, family] = process.argv.slice(2);
register("./other-build.js", import.meta.url);
const { rows } = await suites[suite](family || undefined);
let pool: { row: Row; inputs: unknown[] } | undefined;

function runAll(run: Row["ours"], inputs: unknown[], outputs: unknown[]): void {
  for (let i = 0; i < inputs.length; i++) outputs[i] = run(inputs[i]);
}

async function digestOf(row: Row, inputs: unknown[], outputs: unknown[]): Promise<string> {
  const hash = createHash("sha1");
  for (const [i, output] of outputs.entries()) {
    const answer = row.answer(await output, inputs[i]);
    hash.update(
      ArrayBuffer.isView(answer) ? (answer as unknown as Uint8Array) : Array.prototype.join.call(answer),
    );
  }
  return hash.digest("hex");
}

async function sample({ name, size, seed, milliseconds }: Request): Promise<Sample> {
  const row = rows.find((candidate) => candidate.name === name) as Row;
  // A smoke test, which takes no time, primes only once.
  if (!pool || (milliseconds > 0 && row.prime !== pool.row.prime)) await row.prime?.(contender);
  const isNew = pool?.row !== row || row.changesInput;
  if (!pool || isNew) {
    const length = Math.ceil(POOL_ELEMENTS / Math.max(size, row.size));
    pool = { row, inputs: Array.from({ length }, (_, i) => row.input(size, seed * length + i, contender)) };
    // Moves the inputs out of the young generation, so that nobody pays for collecting their litter.
    globalThis.gc?.({ type: "minor" });
    globalThis.gc?.({ type: "minor" });
  }
  const { inputs } = pool;
  if (contender === row.guest?.name) {
    const [time, output] = await row.guest.time(inputs[0]);
    return { milliseconds: time, digest: await digestOf(row, inputs, [output]) };
  }
  const outputs = inputs.map((): unknown => undefined);
  const runPool = (): Promise<unknown> | undefined => {
    runAll(row.peers[contender] ?? row.ours, inputs, outputs);
    return outputs[0] instanceof Promise ? Promise.all(outputs) : undefined;
  };
  // While the others had their turns, the pool has left the cache. Fetching it can take as long as a whole sample.
  if (milliseconds > 0 && size < POOL_ELEMENTS && !row.changesInput) await runPool();
  const start = performance.now();
  let calls = 0;
  do {
    const pending = runPool();
    if (pending) await pending;
    calls += inputs.length;
  } while (!row.changesInput && performance.now() - start < milliseconds);
  const time = (performance.now() - start) / calls;
  return { milliseconds: time, digest: isNew ? await digestOf(row, inputs, outputs) : undefined };
}

process.on("message", async (request: Request) => process.send?.(await sample(request)));
process.send?.("ready");
