// Prints the bytes per element that are held at the end of a synchronous loop.
import { sortByCachedKey, trySortByCachedKey } from "@x/cached-key";
import { sortUnstable } from "@x/core-kernels";
import { sortedSliceByKey } from "@x/partial-sort";

function inUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const rows = Array.from({ length: 50_000 }, (_, i) => ({ id: i, name: `${(i * 7919) % 50_000}` }));
const fail = () => {
  throw new Error("no");
};
const failLate = (row) => (row.id < 40_000 ? row.name : fail());
const turns = {
  growing: () => sortByCachedKey(rows, (row) => row.name.slice(1)).push({ id: 0, name: "new" }),
  "a key throws": () => trySortByCachedKey(rows, [(row) => row.id, failLate]),
  "compare throws": () => trySortByCachedKey(rows, (row) => row, { compare: fail }),
  "a page fails": () => sortedSliceByKey(rows, 20_000, 20_050, failLate),
  "a write fails": () =>
    sortUnstable(
      Object.defineProperty(
        rows.map((_, i) => -i),
        9,
        { writable: false },
      ),
    ),
};

const before = inUse();
for (let i = 0; i < 60; i++) {
  try {
    turns[process.argv[2]]();
  } catch (error) {
    if (!/^no$|read only/.test(error.message)) throw error;
  }
}
console.log((inUse() - before) / rows.length);
