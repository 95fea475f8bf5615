// The jobs that walk once over sorted items.
import * as repeats from "@x/dedup";
import * as checks from "@x/is-sorted";
import * as sorted from "@x/sorted";
import type { Form } from "./forms.js";
import * as helpers from "./helpers.js";
import { FEW, type Item, type Job, ONE_KEY } from "./job.js";

const halves = (v: Item[]): Item[][] => [v.slice(0, v.length >> 1), v.slice(v.length >> 1)];
const concatAndSort: Job["helper"] = [
  "concat and sort",
  (v, { compare }) => {
    const [a, b] = halves(v);
    return a.concat(b).sort(compare);
  },
];

/** The `By` forms of @x/dedup take `same` in place of a comparator. */
const repeatArgument = ({ variant, argument, key }: Form): unknown =>
  variant === 1 ? (a: Item, b: Item) => key(a) === key(b) : argument;

async function collect(items: AsyncIterable<unknown>): Promise<unknown[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

function* withoutRepeats(v: Item[], { key }: Form): Generator<Item> {
  let kept: unknown;
  for (const item of v) {
    if (key(item) === kept) continue;
    kept = key(item);
    yield item;
  }
}

function* runsOf(v: Item[], { key }: Form): Generator<Item[]> {
  let run: Item[] = [];
  for (const item of v) {
    if (run.length && key(item) !== key(run[0])) {
      yield run;
      run = [];
    }
    run.push(item);
  }
  yield run;
}

async function* each<T>(items: Iterable<T>): AsyncGenerator<T> {
  for (const item of items) yield item;
}

async function* withoutRepeatsAsync(items: AsyncIterable<Item>, { key }: Form): AsyncGenerator<Item> {
  let kept: unknown;
  for await (const item of items) {
    if (key(item) === kept) continue;
    kept = key(item);
    yield item;
  }
}

/** A set operation of the two halves. Ties pair off, so the helper counts them. */
function setJob(family: Job["family"], helper: (a: Item[], b: Item[], form: Form) => Item[]): Job {
  return {
    family,
    forms: FEW,
    input: "two sorted lists",
    ours: (f, v, argument) => f(...halves(v), argument),
    helper: ["a Map", (v, form) => helper(...(halves(v) as [Item[], Item[]]), form)],
  };
}

/** The items of `a` that have a partner in `b`, or with `isPaired` false those that have none. */
function paired(a: Item[], b: Item[], { key }: Form, isPaired: boolean): Item[] {
  const counts = new Map<unknown, number>();
  for (const item of b) counts.set(key(item), (counts.get(key(item)) ?? 0) + 1);
  return a.filter((item) => {
    const count = counts.get(key(item)) ?? 0;
    if (count) counts.set(key(item), count - 1);
    return count > 0 === isPaired;
  });
}

const isSorted: Job = {
  family: [checks.isSorted, checks.isSortedBy, checks.isSortedByKey],
  input: "sorted",
  ours: (f, v, argument) => f(v, argument),
  helper: ["every", (v, { compare }) => v.every((item, i) => !i || compare(v[i - 1], item) <= 0)],
};

const dedup: Job = {
  family: [repeats.dedup, repeats.dedupBy, repeats.dedupByKey],
  forms: ONE_KEY,
  input: "sorted",
  ours: (f, v, _argument, form) => f(v.slice(), repeatArgument(form)),
  helper: ["lodash", (v, { key }) => helpers.sortedUniqBy(v.slice(), key)],
};

const dedupIter: Job = {
  family: [repeats.dedupIter, repeats.dedupIterBy, repeats.dedupIterByKey],
  forms: FEW,
  input: "sorted",
  ours: (f, v, _argument, form) => [...(f(v, repeatArgument(form)) as Item[])],
  helper: ["a generator", (v, form) => [...withoutRepeats(v, form)]],
};

export const scans: Record<string, Job> = {
  isSorted,
  isSortedUntil: {
    ...isSorted,
    family: [checks.isSortedUntil, checks.isSortedUntilBy, checks.isSortedUntilByKey],
    forms: FEW,
    helper: [
      "findIndex",
      (v, { compare }) => v.findIndex((item, i) => i === v.length - 1 || compare(item, v[i + 1]) > 0) + 1,
    ],
  },
  dedup,
  partitionDedup: {
    ...dedup,
    family: [repeats.partitionDedup, repeats.partitionDedupBy, repeats.partitionDedupByKey],
    forms: FEW,
    helper: ["lodash", (v, { key }) => helpers.sortedUniqBy(v.slice(), key).length],
  },
  dedupIter,
  runs: {
    ...dedupIter,
    family: [repeats.runs, repeats.runsBy, repeats.runsByKey],
    forms: /^(numbers|comparator|price|"?status"?)$/,
    helper: ["a generator", (v, form) => [...runsOf(v, form)]],
  },
  dedupAsync: {
    ...dedupIter,
    family: [repeats.dedupAsync, repeats.dedupAsyncBy, repeats.dedupAsyncByKey],
    forms: /^price$/,
    ours: (f, v, _argument, form) => collect(f(each(v), repeatArgument(form))),
    helper: ["a generator", (v, form) => collect(withoutRepeatsAsync(each(v), form))],
  },
  merge: {
    family: [sorted.merge, sorted.mergeBy, sorted.mergeByKey],
    input: "two sorted lists",
    ours: (f, v, argument) => [...(f(halves(v), argument) as Item[])],
    helper: concatAndSort,
  },
  mergeAsync: {
    family: [sorted.mergeAsync, sorted.mergeAsyncBy, sorted.mergeAsyncByKey],
    forms: /^price$/,
    input: "two sorted lists",
    ours: (f, v, argument) => collect(f(halves(v).map(each), argument)),
    helper: [
      "collect and sort",
      async (v, { compare }) => {
        const [a, b] = (await Promise.all(halves(v).map((half) => collect(each(half))))) as Item[][];
        return collect(each(a.concat(b).sort(compare)));
      },
    ],
  },
  union: setJob([sorted.union, sorted.unionBy, sorted.unionByKey], (a, b, form) =>
    a.concat(paired(b, a, form, false)).sort(form.compare),
  ),
  intersection: setJob([sorted.intersection, sorted.intersectionBy, sorted.intersectionByKey], (a, b, form) =>
    paired(a, b, form, true),
  ),
  difference: setJob([sorted.difference, sorted.differenceBy, sorted.differenceByKey], (a, b, form) =>
    paired(a, b, form, false),
  ),
};
