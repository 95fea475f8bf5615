// Calls every package on seeded input, in any runtime. Gives a hash of each answer, the answers that differ
// from the native sort's, and how many WebAssembly instances were made.
import { argsort, sortByCachedKey, sortByCachedKeyAsync } from "@x/cached-key";
import { Chunk } from "@x/chunk";
import { collation } from "@x/collation";
import { selectNth, sortUnstable, sortUnstableBy } from "@x/core-kernels";
import { dedup } from "@x/dedup";
import { isSorted, isSortedUntil } from "@x/is-sorted";
import { kLargestByKey, kSmallest, partialSort } from "@x/partial-sort";
import { quantile } from "@x/quantile";
import { lowerBound, merge } from "@x/sorted";
import { stoogeSort } from "@x/stooge";

const KINDS = [
  Int8Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

export async function scenario(N = 300_000) {
  let instances = 0;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const instance = new Instance(...args);
      instances++;
      return instance;
    },
  });
  let state = 1;
  const next = () => {
    state = (state * 48_271) % 0x7fffffff;
    return state;
  };
  const hashes = {};
  const wrong = [];
  const record = (name, ours, native) => {
    if (ours.length !== native.length || !ours.every((x, i) => Object.is(x, native[i]))) wrong.push(name);
    hashes[name] = Chunk.wrap(ours).hashCode();
  };

  for (const Kind of KINDS) {
    const v = new Kind(Uint8Array.from({ length: N * Kind.BYTES_PER_ELEMENT }, next).buffer);
    const sorted = v.slice().sort();
    record(`sort ${Kind.name}`, sortUnstable(v.slice()), sorted);
    record(`select ${Kind.name}`, [selectNth(v.slice(), N / 2)], [sorted[N / 2]]);
    record(`head ${Kind.name}`, partialSort(v.slice(), 0, 99).subarray(0, 99), sorted.subarray(0, 99));
    record(`check ${Kind.name}`, [isSorted(sorted, { missing: "last" }), isSorted(v)], [true, false]);
  }
  if (globalThis.Float16Array) {
    const halves = new globalThis.Float16Array(Uint16Array.from({ length: 999 }, (_, i) => i * 67).buffer);
    if (sortUnstable(halves.slice()).join() !== halves.sort().join()) wrong.push("Float16Array");
  }

  const numbers = Array.from({ length: N }, () => next() % 9999);
  const ascending = (a, b) => a - b;
  const sorted = numbers.toSorted(ascending);
  const words = numbers.map((x) => x.toString(36));
  const positions = Array.from(numbers.keys());
  const byNumber = positions.toSorted((i, j) => numbers[j] - numbers[i]);
  record("numbers", sortUnstable([...numbers]), sorted);
  record("strings", sortUnstable([...words]), words.toSorted());
  record("comparator", sortUnstableBy(numbers.map(String), ascending), sorted.map(String));
  record("argsort", argsort(numbers, undefined, { descending: true }), byNumber);
  record("typed argsort", argsort(new Float64Array(numbers), undefined, { descending: true }), byNumber);
  record(
    "string key",
    sortByCachedKey([...words], (word) => `é${word}`),
    words.toSorted(),
  );
  const names = words.slice(0, 5000).map((word) => word.replace("a", "å").replace("c", "ch"));
  const collator = new Intl.Collator("cs", { numeric: true });
  record(
    "collation",
    sortByCachedKey([...names], String, { compare: collation("cs", { numeric: true }) }),
    names.toSorted(collator.compare),
  );
  record("least", kSmallest(new Int32Array(numbers), 9), sorted.slice(0, 9));
  record("typed chunk", Chunk.wrap(new Int32Array(numbers)).toArray(), numbers);
  record("typed stooge", stoogeSort(new Int8Array([3, 1, 2])), [1, 2, 3]);
  record("async", await sortByCachedKeyAsync([...positions], async (i) => -numbers[i]), byNumber);
  record(
    "top k",
    kLargestByKey(positions, 50, (i) => numbers[i]),
    byNumber.slice(0, 50),
  );
  record("quantile", quantile(numbers, [0.5, 1], { method: "higher" }), [sorted[N / 2], sorted[N - 1]]);
  record("search", [lowerBound(sorted, sorted[N / 2])], [sorted.indexOf(sorted[N / 2])]);
  record("merge", Array.from(merge([sorted.slice(N / 2), new Int32Array(sorted.slice(0, N / 2))])), sorted);
  record("until", [isSortedUntil([...sorted, 0])], [N]);
  record("dedup", dedup([...sorted]), Array.from(new Set(sorted)));
  record("stooge", stoogeSort(numbers.slice(0, 40)), numbers.slice(0, 40).sort(ascending));
  record(
    "chunk",
    numbers
      .reduce((chunk, x) => chunk.prepend(x), Chunk.empty())
      .drop(5)
      .toArray(),
    numbers.toReversed().slice(5),
  );
  return { hashes, wrong, instances };
}
