import { stoogeSort } from "@x/stooge";
import { randomArray, uniform } from "../inputs.js";
import { type Row, row, whole } from "../row.js";

function textbook(v: number[], i: number, j: number): number[] {
  if (v[i] > v[j]) {
    const held = v[i];
    v[i] = v[j];
    v[j] = held;
  }
  if (j - i > 1) {
    const third = Math.floor((j - i + 1) / 3);
    textbook(v, i, j - third);
    textbook(v, i + third, j);
    textbook(v, i, j - third);
  }
  return v;
}

export const rows: Row[] = [
  row({
    name: "stoogeSort, 200 numbers",
    size: 200,
    target: 1,
    calls: 3,
    input: (n, seed) => randomArray(n, seed, uniform),
    ours: (v) => stoogeSort(v),
    peers: { textbook: (v) => textbook(v, 0, v.length - 1) },
    answer: whole,
  }),
];
