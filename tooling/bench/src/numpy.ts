import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Guest } from "./row.js";

export type Typed = Int16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

const python = process.env.PYTHON ?? "python3";
/** Switches AVX-512 off, so that figures from different hosts can be compared. */
const AVX2 = { NPY_DISABLE_CPU_FEATURES: "X86_V4 AVX512_ICL AVX512_SPR" };

type Job = "sort" | "partition" | "argsort" | "lexsort";
type Ask = (request: object) => Promise<number>;

/** One process for all samples. It inherits this one's core, and ends with it. */
function start(): Ask {
  const script = fileURLToPath(new URL("../numpy_peer.py", import.meta.url));
  const { stdin, stdout } = spawn(python, [script], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, ...AVX2 },
  });
  const replies = createInterface(stdout)[Symbol.asyncIterator]();
  return async (request) => {
    stdin.write(`${JSON.stringify(request)}\n`);
    const { done, value } = await replies.next();
    if (done) throw new Error(`${script} has ended`);
    return Number(value);
  };
}

/** NumPy's `job`, on the same bytes. `sort` and `partition` change the input, as ours do. */
export function numpy(job: Job): Guest<Typed | Typed[], Typed> {
  let ask: Ask | undefined;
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
