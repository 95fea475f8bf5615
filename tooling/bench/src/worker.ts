// One contender of one row, in a process of its own. It takes one sample for each seed it is sent.
import { createHash } from "node:crypto";
import { suites } from "./suites.js";

export interface Job {
  suite: string;
  name: string;
  /** `"used"` or `"fresh"` for our code, or a peer's name. */
  contender: string;
  size: number;
  calls: number;
}

export interface Sample {
  milliseconds: number;
  digest: string;
}

const job: Job = JSON.parse(process.argv[2]);
const { rows, uses = [job.suite] } = await suites[job.suite]();
const row = rows.find(({ name }) => name === job.name);
if (!row) throw new Error(`no row "${job.name}"`);
const run = row.peers[job.contender] ?? row.ours;
if (job.contender === "used") (await import("./use-library.js")).useLibrary(uses);

function digestOf(answers: ArrayLike<unknown>[]): string {
  const hash = createHash("sha1");
  for (const answer of answers) {
    if (ArrayBuffer.isView(answer)) hash.update(answer as unknown as Uint8Array);
    else hash.update(Array.prototype.join.call(answer));
  }
  return hash.digest("hex");
}

process.on("message", (seed: number) => {
  const inputs = Array.from({ length: job.calls }, (_, i) =>
    row.input(job.size, seed * job.calls + i, job.contender),
  );
  const outputs = new Array<unknown>(job.calls).fill(undefined);
  // Moves the inputs out of the young generation, so that nobody pays for collecting their litter.
  globalThis.gc?.({ type: "minor" });
  globalThis.gc?.({ type: "minor" });
  const start = performance.now();
  for (let i = 0; i < job.calls; i++) outputs[i] = run(inputs[i]);
  const milliseconds = (performance.now() - start) / job.calls;
  const digest = digestOf(outputs.map((output, i) => row.answer(output, inputs[i])));
  process.send?.({ milliseconds, digest } satisfies Sample);
});
process.send?.("ready");
