import { deepStrictEqual } from "node:assert";

const RUNS = 7;

function timed<T>(work: () => T): { result: T; milliseconds: string } {
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    return { result: work(), time: performance.now() - start };
  });
  const { result, time } = runs.sort((a, b) => a.time - b.time)[RUNS >> 1];
  return { result, milliseconds: time.toFixed(2) };
}

/** Prints our answer with both median times. Throws if the native way gives another answer. */
export function show<T>(title: string, ours: () => T, native: () => T, format: (answer: T) => string): void {
  const [mine, theirs] = [timed(ours), timed(native)];
  deepStrictEqual(mine.result, theirs.result, `${title}: the answers differ`);
  console.log(
    `${title}\n  ${format(mine.result)}\n  ours ${mine.milliseconds} ms, native ${theirs.milliseconds} ms, same answer\n`,
  );
}
