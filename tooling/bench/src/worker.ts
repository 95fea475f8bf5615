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
  digest: string;
}

/** The contender is `"ours"`, `"other"` for another checkout's build, or a peer's name. */
const [suite, contender] = process.argv.slice(2);
if (contender === "other") (await import("node:module")).register("./other-build.js", import.meta.url);
const { rows, uses = [suite] } = await suites[suite]();
if (contender === "ours" || contender === "other") (await import("./use-library.js")).useLibrary(uses);

function digestOf(answers: ArrayLike<unknown>[]): string {
  const hash = createHash("sha1");
  for (const answer of answers) {
    if (ArrayBuffer.isView(answer)) hash.update(answer as unknown as Uint8Array);
    else hash.update(Array.prototype.join.call(answer));
  }
  return hash.digest("hex");
}

process.on("message", ({ name, size, calls, seed }: Request) => {
  const row = rows.find((candidate) => candidate.name === name) as Row;
  const run = row.peers[contender] ?? row.ours;
  const inputs = Array.from({ length: calls }, (_, i) => row.input(size, seed * calls + i, contender));
  const outputs = new Array<unknown>(calls).fill(undefined);
  // Moves the inputs out of the young generation, so that nobody pays for collecting their litter.
  globalThis.gc?.({ type: "minor" });
  globalThis.gc?.({ type: "minor" });
  const start = performance.now();
  for (let i = 0; i < calls; i++) outputs[i] = run(inputs[i]);
  const milliseconds = (performance.now() - start) / calls;
  const digest = digestOf(outputs.map((output, i) => row.answer(output, inputs[i])));
  process.send?.({ milliseconds, digest } satisfies Sample);
});
process.send?.("ready");
