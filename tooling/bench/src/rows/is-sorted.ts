import { isSorted } from "@x/is-sorted";
import { integers } from "@x/testkit/patterns";
import { int32s } from "../inputs.js";
import { type Row, row } from "../row.js";

function loop(v: ArrayLike<number>): boolean {
  for (let i = 1; i < v.length; i++) if (!(v[i - 1] <= v[i])) return false;
  return true;
}

function check(kind: string, input: (n: number, seed: number) => number[] | Int32Array): Row {
  return row({
    name: `isSorted, 1M sorted ${kind}`,
    size: 1_000_000,
    hasLite: true,
    input,
    ours: (v) => isSorted(v),
    peers: { loop },
    answer: (sorted) => [sorted],
  });
}

export const rows: Row[] = [
  check("Int32Array", (n, seed) => int32s(n, seed).sort()),
  check("number[] of integers", (n) => integers("sorted", n)),
];
