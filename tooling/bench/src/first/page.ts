import type { Job } from "./jobs.js";

export type Contender = "ours" | "peer";

/** The median milliseconds per call of some `samples`, of so many `calls` each. Throws if the two contenders disagree. */
export function timeJob<Row>(
  job: Job<Row>,
  contender: Contender,
  rows: Row[],
  samples: number,
  calls: number,
): number {
  const times: number[] = [];
  let result: unknown[] = [];
  // The clock has a first call too.
  performance.now();
  for (let i = 0; i < samples; i++) {
    const start = performance.now();
    for (let call = 0; call < calls; call++) result = job[contender](rows);
    times.push((performance.now() - start) / calls);
  }
  const expected = contender === "ours" ? job.peer(rows) : result;
  if (result.length !== expected.length || result.some((row, i) => row !== expected[i])) {
    throw new Error("the answers differ");
  }
  return times.sort((a, b) => a - b)[samples >> 1];
}
