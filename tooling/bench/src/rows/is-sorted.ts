import { isSorted } from "@x/is-sorted";
import { float64s, int32s } from "../inputs.js";
import { type Row, row } from "../row.js";

type Typed = Int32Array | Float64Array;

function loop(v: Typed): boolean {
  for (let i = 1; i < v.length; i++) if (!(v[i - 1] <= v[i])) return false;
  return true;
}

function check(kind: string, target: number, input: (n: number, seed: number) => Typed): Row {
  return row({
    name: `isSorted, 1M sorted ${kind}`,
    size: 1_000_000,
    target,
    input: (n, seed) => input(n, seed).sort(),
    ours: (v) => isSorted(v),
    peers: { loop },
    answer: (sorted) => [sorted],
  });
}

export const rows: Row[] = [check("Int32Array", 2.5, int32s), check("Float64Array", 1.5, float64s)];
