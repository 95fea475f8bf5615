import type { Job } from "./jobs.js";

/** The median milliseconds of so many calls. Throws if the two contenders disagree. */
export function timeJob<Row>(
  job: Job<Row>,
  contender: "ours" | "peer",
  rows: Row[],
  samples: number,
): number {
  const times: number[] = [];
  let result: unknown[] = [];
  // The clock has a first call too.
  performance.now();
  for (let i = 0; i < samples; i++) {
    const start = performance.now();
    result = job[contender](rows);
    times.push(performance.now() - start);
  }
  const expected = contender === "ours" ? job.peer(rows) : result;
  if (result.length !== expected.length || result.some((row, i) => row !== expected[i])) {
    throw new Error("the answers differ");
  }
  return times.sort((a, b) => a - b)[samples >> 1];
}
