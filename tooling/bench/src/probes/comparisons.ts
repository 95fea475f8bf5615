import { selectNthBy, sortUnstableBy } from "@x/core-kernels";
import { integers, patterns } from "@x/testkit/patterns";
import quickselect from "quickselect";
import type { Table } from "../store.js";

type Run = (v: number[], compare: (a: number, b: number) => number) => unknown;

const runs: Record<string, Run> = {
  sortUnstableBy: (v, compare) => sortUnstableBy(v, compare),
  native: (v, compare) => v.sort(compare),
  selectNthBy: (v, compare) => selectNthBy(v, v.length >> 1, compare),
  quickselect: (v, compare) => quickselect(v, v.length >> 1, 0, v.length - 1, compare),
};

export function comparisons(smoke: boolean): Table {
  const n = smoke ? 1000 : 1_000_000;
  const perElement = (run: Run, v: number[]): string => {
    let calls = 0;
    run(v, (a, b) => {
      calls++;
      return a - b;
    });
    return (calls / n).toFixed(2);
  };
  return [
    ["Comparisons per element, 1M", ...Object.keys(runs)],
    ...patterns.map((pattern) => [
      pattern,
      ...Object.values(runs).map((run) => perElement(run, integers(pattern, n))),
    ]),
  ];
}
