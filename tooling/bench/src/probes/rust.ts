import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { selectNth, sortUnstable } from "@x/core-kernels";
import { float64s, int32s } from "../inputs.js";
import { median } from "../measure.js";
import type { Table } from "../store.js";
import { figure } from "../table.js";

const inputs = { i32: int32s, f64: float64s };
const jobs = {
  sort: (v: Int32Array | Float64Array) => sortUnstable(v)[v.length >> 1],
  select: (v: Int32Array | Float64Array) => selectNth(v, v.length >> 1),
};

/** Rust's `sort_unstable` and `select_nth_unstable` on the same data, in turns with this process once it is used. */
export async function rust(smoke: boolean): Promise<Table> {
  if (spawnSync("rustc", ["--version"]).status !== 0)
    return [["Rust is not measured: there is no rustc on the PATH"]];
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  const [program, file] = [join(folder, "reference"), join(folder, "data")];
  try {
    execFileSync("rustc", [
      "-O",
      "--edition=2021",
      "-o",
      program,
      fileURLToPath(new URL("../rust/reference.rs", import.meta.url)),
    ]);
    if (!smoke) (await import("../use-library.js")).useLibrary(["core-kernels"]);
    const rows = Object.entries(jobs).flatMap(([job, run]) =>
      Object.entries(inputs).map(([type, input]) => {
        const pairs = Array.from({ length: smoke ? 1 : 21 }, (_, seed) => {
          const v = input(smoke ? 1000 : 1_000_000, seed);
          writeFileSync(file, v);
          const start = performance.now();
          const answer = run(v);
          const ours = performance.now() - start;
          const [theirs, expected] = execFileSync(program, [type, job, file], { encoding: "utf8" })
            .split(" ")
            .map(Number);
          if (answer !== expected) throw new Error(`${job} ${type}: Rust's median differs from ours`);
          return [theirs, ours];
        });
        return [
          `${job === "sort" ? "sort" : "median"} of 1M ${type}`,
          ...[0, 1].map((i) => figure(median(pairs.map((pair) => pair[i])))),
        ];
      }),
    );
    return [["Beside Rust's standard library", "Rust, ms", "Ours, ms"], ...rows];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
