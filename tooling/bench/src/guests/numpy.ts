import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { type Guest, guestsFolder } from "./guest.js";

export type Typed = Int16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

const python = process.env.PYTHON ?? "python3";
let ask: ((request: object) => Promise<number>) | undefined;

/** One process for all samples. It inherits this one's core, and ends with it. */
function start(): NonNullable<typeof ask> {
  const script = fileURLToPath(new URL("numpy_peer.py", guestsFolder));
  const { stdin, stdout } = spawn(python, [script], { stdio: ["pipe", "pipe", "inherit"] });
  const replies = createInterface(stdout)[Symbol.asyncIterator]();
  return async (request) => {
    stdin.write(`${JSON.stringify(request)}\n`);
    const { done, value } = await replies.next();
    if (done) throw new Error(`${script} has ended`);
    return Number(value);
  };
}

/** NumPy's `job`, on the same bytes. `sort` and `partition` change the input, as ours do. */
export function numpy(job: "sort" | "partition" | "argsort" | "lexsort"): Guest<Typed | Typed[], Typed> {
  return {
    name: "NumPy",
    missing: () =>
      spawnSync(python, ["-c", "import numpy"]).status === 0
        ? undefined
        : "run `pip install numpy`, or set PYTHON to a Python that has it",
    async time(input) {
      const table = [input].flat();
      ask ??= start();
      const folder = mkdtempSync(join(tmpdir(), "bench-"));
      try {
        const columns = table.map((v, i) => [
          join(folder, `${i}`),
          v.constructor.name.slice(0, -5).toLowerCase(),
        ]);
        for (const [i, v] of table.entries()) writeFileSync(columns[i][0], v);
        const milliseconds = await ask({ job, columns });
        const output = job === "sort" || job === "partition" ? table[0] : new Uint32Array(table[0].length);
        new Uint8Array(output.buffer).set(readFileSync(columns[0][0]));
        return [milliseconds, output];
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}
