// Makes a process "used": every function meets every kind of array, several element types and several
// callbacks, often enough for the engine to optimize for that mixture.

import * as cached from "@x/cached-key";
import { Chunk } from "@x/chunk";
import * as core from "@x/core-kernels";
import * as repeats from "@x/dedup";
import * as sorted from "@x/is-sorted";
import * as partial from "@x/partial-sort";
import { quantile, quantileByKey } from "@x/quantile";
import * as ordered from "@x/sorted";
import { arrayOf, integers } from "@x/testkit/patterns";
import { typedFrom, typedKinds } from "@x/testkit/typed-arrays";

type Value = number | string;

/** Makes arrays of one element type, and has the callbacks that suit it. */
interface Sample {
  make: () => Value[];
  compare: (a: Value, b: Value) => number;
  key: (item: Value) => core.Sortable;
  natural: boolean;
}

function holey<T>(values: T[]): T[] {
  // `new Array(n)` would remember the kind that earlier calls widened it to.
  const copy = values.slice();
  copy.length++;
  copy.length--;
  return copy;
}

function samples(n: number): Sample[] {
  const ints = integers("random", n, n);
  const mapped = <T>(f: (x: number, i: number) => T): T[] => arrayOf(n, (i) => f(ints[i], i));
  const sample = <T>(
    make: () => ArrayLike<T>,
    compare: core.Comparator<T>,
    key: (item: T) => core.Sortable,
    natural = true,
  ): Sample => ({ make, compare, key, natural }) as unknown as Sample;
  return [
    ...typedKinds.map((Kind) =>
      sample<number | bigint>(
        () => typedFrom(Kind, ints),
        (a, b) => (a < b ? -1 : +(a > b)),
        (x) => x,
      ),
    ),
    sample(
      () => mapped((x) => x),
      (a, b) => a - b,
      (x) => x % 100,
    ),
    sample(
      () => mapped((x) => x / 7),
      (a, b) => b - a,
      (x) => -x,
    ),
    sample(
      () => holey(ints),
      (a, b) => a - b,
      (x) => x > 1e8,
    ),
    sample(
      () => holey(mapped((x) => x / 3)),
      (a, b) => a - b,
      (x) => [x % 3, x],
    ),
    sample(
      () => mapped(String),
      (a, b) => a.length - b.length,
      (x) => x.slice(1),
    ),
    sample(
      () => mapped((x) => new Date(x)),
      (a, b) => +a - +b,
      (x) => x,
    ),
    sample(
      () => mapped((x, i) => [x, x / 3, null, `${x}`][i % 4]),
      core.compare,
      (x) => x,
    ),
    sample(
      () => mapped((age) => ({ age })),
      (a, b) => a.age - b.age,
      (x) => x.age,
      false,
    ),
    sample(
      () => holey(mapped((x) => ({ tag: `${x}`, x }))),
      (a, b) => a.x - b.x,
      (x) => x.tag,
      false,
    ),
    sample(
      () =>
        new Proxy(
          mapped((x) => ({ price: x / 9 })),
          {},
        ),
      (a, b) => a.price - b.price,
      (x) => x.price,
      false,
    ),
  ];
}

const uses: Record<string, (sample: Sample, n: number) => void> = {
  "core-kernels"({ make, compare, key, natural }, n) {
    core.sortUnstableBy(make(), compare);
    core.sortUnstableByKey(make(), key);
    core.selectNthBy(make(), n >> 1, compare);
    core.selectNthByKey(make(), n >> 1, key);
    if (!natural) return;
    core.sortUnstable(make());
    core.sortUnstable(make(), { descending: true });
    core.selectNth(make(), n >> 1);
  },
  "cached-key"({ make, compare, key, natural }) {
    cached.sortByCachedKey(make(), key);
    cached.sortByCachedKey(make(), [(_item, i) => i % 3, { key, descending: true }]);
    cached.toSortedByCachedKey(make(), key, { missing: "first" });
    cached.trySortBy(make(), compare);
    const positions = cached.argsort(make(), key);
    // The checkout that `--against` names may lack these.
    cached.toSortedBy?.(make(), compare);
    cached.take?.(make(), positions);
    if (natural) cached.argsort(make());
  },
  "is-sorted"({ make, compare, key, natural }) {
    sorted.isSortedBy(core.sortUnstableBy(make(), compare), compare);
    sorted.isSortedUntilByKey(core.sortUnstableByKey(make(), key), key);
    if (!natural) return;
    sorted.isSorted(make(), { strict: true });
    sorted.isSorted(core.sortUnstable(make()), { missing: "last" });
    sorted.isSorted(core.sortUnstable(make(), { descending: true }), { descending: true });
  },
  quantile({ make }) {
    quantileByKey(make(), [0.1, 0.5], (_item, i) => i % 7);
    if (typeof make()[1] === "number")
      quantile(
        make().filter((x) => typeof x === "number"),
        0.9,
      );
  },
  sorted({ make, compare, key, natural }) {
    const v = natural ? core.sortUnstable(make()) : core.sortUnstableByKey(make(), key);
    for (const item of v) ordered.lowerBoundByKey(v, key(item), key);
    if (natural) for (const item of v) ordered.upperBound(v, item);
    if (natural) ordered.lowerBounds?.(v, ordered.intersection(v, v));
    Array.from(natural ? ordered.merge([v, v, v]) : ordered.mergeByKey([v, v], key));
    Array.from(ordered.mergeBy([core.sortUnstableBy(make(), compare)], compare));
  },
  dedup({ make, compare, key }) {
    repeats.dedup(make().fill(make()[0], 0, 5));
    repeats.partitionDedup(make());
    repeats.dedupBy(make(), (a, b) => compare(a, b) < 0);
    repeats.dedupByKey(make(), key);
  },
  chunk({ make, key }, n) {
    const values = make();
    let chunk = Chunk.wrap(values).concat(Chunk.from(values).transform((x) => x));
    for (let i = 0; i < n; i += 3)
      chunk = chunk
        .append(values[i])
        .prepend(values[i])
        .concat(Chunk.wrap(values, i, i + 1));
    for (const version of [chunk, chunk.drop(5), Chunk.wrap(values)]) {
      for (let i = 0; i < n; i += 2) version.get(i);
      for (const value of version) key(value);
      version.map(key).toArray();
    }
  },
  "partial-sort"({ make, compare, key, natural }, n) {
    partial.partialSortBy(make(), 2, 9, compare);
    partial.partialSortByKey(make(), 2, 9, key);
    partial.sortedSliceByKey(make(), n >> 1, n, key);
    partial.kSmallestByKey(make(), 5, key);
    partial.kLargestByKey(make(), 5, key);
    partial.kSmallestBy(make(), 5, compare);
    partial.sortedSliceBy(make(), 0, n, compare);
    if (!natural) return;
    partial.partialSort(make(), 0, 9);
    partial.kLargest(make(), 5);
  },
};

/** Lengths on both sides of the library's thresholds, with how often each is used. */
const ROUNDS = [
  [12, 20],
  [300, 4],
  [10_000, 1],
];

export function useLibrary(packages: string[]): void {
  for (const [n, repeats] of ROUNDS) {
    for (const sample of samples(n)) {
      for (let i = 0; i < repeats; i++) for (const name of packages) uses[name](sample, n);
    }
  }
  // Long typed arrays take a path of their own to their first few elements.
  const long = packages.includes("partial-sort") ? integers("random", 100_000) : undefined;
  if (long) for (const Kind of typedKinds) partial.partialSort(typedFrom(Kind, long), 0, 50);
}
