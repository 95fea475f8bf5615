// Prints bytes that stay in use after, or during, various work.
import { setImmediate as tick } from "node:timers/promises";
import { argsort, sortByCachedKey } from "@x/cached-key";
import { Chunk } from "@x/chunk";
import { sortUnstable, sortUnstableBy } from "@x/core-kernels";
import { kSmallest, shortlist } from "@x/partial-sort";
import { median } from "@x/quantile";

function inUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external, arrayBuffers } = process.memoryUsage();
  // `external` leaves out shared buffers, and `arrayBuffers` WebAssembly's memory.
  return heapUsed + Math.max(external, arrayBuffers);
}

async function settled() {
  await tick();
  inUse();
  await tick();
  return inUse();
}

const held = [];
/** What `work` leaves in use, its result included. */
async function retained(work) {
  const before = await settled();
  held.push(work());
  return (await settled()) - before;
}

async function isReleased(use) {
  const reference = ((target) => held.push(use(target)) && new WeakRef(target))([
    3,
    1,
    2,
    ...new Array(99).fill(0),
  ]);
  await settled();
  return reference.deref() === undefined;
}

const N = 1_000_000;
const scrambled = (n) => Array.from({ length: n }, (_, i) => (i * 7919) % n);
const ROWS = 200_000;
const rows = scrambled(ROWS).map((x) => ({ x: x + 0.5 }));
const results = {};

results.scratch = await retained(() => {
  for (const n of [100, 10_000, N]) {
    sortUnstable(Float64Array.from(scrambled(n)));
    median(scrambled(n));
    argsort(scrambled(n), [(x) => x % 2, (x) => x % 3, (x) => x % 5, (x) => x % 7, (x) => x % 11, (x) => -x]);
  }
});

/** The most that is in use, beyond what was, at every `step`th call of a callback. */
async function peakDuring(step, run) {
  const before = await settled();
  let [peak, calls] = [0, 0];
  run(() => {
    if (++calls % step === 0) peak = Math.max(peak, inUse() - before);
  });
  return peak;
}
const copy = [...rows];
results.comparatorSort = await peakDuring(4 * ROWS, (probe) =>
  sortUnstableBy(copy, (a, b) => probe() ?? a.x - b.x),
);
results.streamedTopK = await peakDuring(N / 2, (probe) => {
  const stream = function* () {
    for (let i = N; i--; probe()) yield i;
  };
  kSmallest(stream(), 100);
});
// Each item is the best so far, so none is turned away.
results.shortlist = await peakDuring(2 * N, (probe) => {
  const list = shortlist(100, undefined, { descending: true });
  for (let i = 0; i < 10 * N; i++, probe()) list.add(i);
  if (list.toArray()[99] !== 10 * N - 100) throw new Error("the shortlist is wrong");
});
// The write-back runs while all of the scratch is still alive.
results.numberKey = await peakDuring(1, (probe) => {
  const watched = new Proxy(rows, {
    set: (target, key, value) => (key === "5" && probe()) || Reflect.set(target, key, value),
  });
  sortByCachedKey(watched, (row) => row.x);
});

function times(n, chunk, step) {
  for (let i = 0; i < n; i++) chunk = step(chunk, i);
  return chunk;
}
results.appends = await retained(() => times(N, Chunk.empty(), (chunk, i) => chunk.append(i)));
results.queue = await retained(() =>
  times(N, Chunk.from(scrambled(3000)), (queue, i) => queue.append(i).drop(1)),
);
results.branches = await retained(() => {
  const parents = [times(500, Chunk.empty(), (chunk, i) => chunk.append(i))];
  for (let i = 0; i < 1100; i++) parents.push(parents[i].append(i));
  return parents.flatMap((parent) => scrambled(20).map((i) => parent.append(i)));
});

results.released = {
  sorted: await isReleased((v) => void sortByCachedKey(v, String)),
  keys: await isReleased((v) => void argsort([v, [1], [2]])),
  transformSource: await isReleased((v) =>
    Chunk.wrap(v)
      .transform((x) => x)
      .materialize(),
  ),
  transformFunction: await isReleased((v) =>
    Chunk.of(1)
      .transform(() => v.length)
      .materialize(),
  ),
  compacted: await isReleased((v) => Chunk.wrap(v).take(2).compact()),
  merelyCut: await isReleased((v) => Chunk.wrap(v).take(2)),
};
console.log(JSON.stringify(results));
