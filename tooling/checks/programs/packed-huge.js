// Sorts huge arrays of objects, holey and packed in turn, by one key, and prints whether the packed ones stayed so.
import { runInThisContext } from "node:vm";
import { sortByCachedKey } from "@x/cached-key";

const isHoley = runInThisContext("(v) => %HasHoleyElements(v)");
const N = 2 ** 20;
const rows = [];
for (let i = 0; i < N; i++) rows.push({ x: Math.min(i, N - i) });
const byX = (row) => row.x;
let packed = true;
for (let round = 0; round < 5; round++) {
  const holey = [...rows];
  delete holey[N - 1];
  holey[N - 1] = rows[N - 1];
  sortByCachedKey(holey, byX);
  packed &&= !isHoley(sortByCachedKey([...rows], byX));
}
console.log(packed);
