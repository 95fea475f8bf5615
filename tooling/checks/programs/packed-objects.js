// Sorts packed arrays of objects until the library's code is optimized, and prints whether all stayed packed.
import { runInThisContext } from "node:vm";
import { sortUnstableBy } from "@x/core-kernels";

const isHoley = runInThisContext("(v) => %HasHoleyElements(v)");
const text = JSON.stringify(Array.from({ length: 9000 }, (_, i) => ({ x: (i * 7919) % 9001 })));
let packed = true;
for (let round = 0; round < 80; round++)
  packed &&= !isHoley(sortUnstableBy(JSON.parse(text), (a, b) => a.x - b.x));
console.log(packed);
