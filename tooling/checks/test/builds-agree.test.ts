// The default build and `/lite` give the same answers, on both sides of every threshold of an accelerator.
import { createRequire } from "node:module";
import {
  arrayOf,
  assertSame,
  check,
  columnKinds,
  integers,
  keyColumn,
  order,
  patterns,
  thresholdsIn,
} from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { liteNames, scope } from "../src/workspace.js";

const load = async (subpath) =>
  Object.assign({}, ...(await Promise.all(liteNames.map((name) => import(`${scope}/${name}${subpath}`)))));
/** The lengths at which the two builds part ways, and at which the plain code changes its own. */
const thresholds = thresholdsIn(
  liteNames.map((name) => `${name}/src`),
  65_536,
  /\w*LENGTH|BLOCK/,
);
const [full, lite] = [await load(""), await load("/lite")];

/** Each job gives what does not depend on how ties are arranged. */
const jobs = {
  "a sort by levels": (x, { rows, levels }) => x.toSortedByCachedKey(rows, levels),
  "a sort in place": (x, { rows, levels }) => x.sortByCachedKey([...rows], levels),
  "a sort of sorted rows, with a few more": (x, { rows, levels }) =>
    x.toSortedByCachedKey([...lite.toSortedByCachedKey(rows, levels), ...rows.slice(0, 5)], levels),
  ranks: (x, { rows, levels }) => x.rank(rows, levels, { ties: "average" }),
  "a page": (x, { rows, levels, at }) => x.sortedSliceByKey(rows, at, at + 20, levels),
  "the last few": (x, { rows, levels, at }) => x.kLargestByKey(rows, at % 40, [() => 0, ...levels]),
  "a sort by a comparator": (x, { rows }) =>
    x.sortUnstableBy([...rows], (a, b) => x.compare(a.key, b.key) || a.id - b.id),
  "a part by a comparator": (x, { numbers, at }) =>
    x.partialSortBy([...numbers], 0, at, (a, b) => a - b).slice(0, at),
  "a selection by a comparator": (x, { numbers, at }) => [x.selectNthBy([...numbers], at, (a, b) => a - b)],
  "a sort of numbers": (x, { numbers, options }) => x.sortUnstable(numbers.slice(), options),
  "a selection of numbers": (x, { numbers, at, options }) => [x.selectNth(numbers.slice(), at, options)],
  "the least numbers": (x, { numbers, at }) => x.kSmallest(numbers, at),
  "an argsort": (x, { numbers, options }) => x.argsort(numbers, undefined, options),
  quantiles: (x, { numbers }) => x.quantile(numbers, [0, 0.3, 0.5, 1]),
  "a check": (x, { numbers, options }) => [x.isSortedUntil(numbers, options)],
  "a dedup": (x, { numbers }) => x.dedup(numbers.slice()),
  "a search": (x, { numbers, at }) => [x.lowerBound(lite.sortUnstable(numbers.slice()), numbers[at])],
};

function inputOf(n, pattern, kind, Kind, options, seed) {
  const keys = keyColumn(kind, pattern, n, seed);
  return {
    rows: arrayOf(n, (id) => ({ id, key: keys[id] })),
    levels: [{ key: (row) => row.key, ...options }, (row) => row.id % 3],
    numbers: Kind.from(integers(pattern, n, seed)),
    at: seed % n,
    options,
  };
}

test.each(thresholds)("around a length of %i", (threshold) => {
  const property = fc.property(
    fc.constantFrom(...patterns),
    fc.constantFrom(...columnKinds),
    fc.constantFrom(Array, Int32Array, Float64Array),
    order,
    fc.nat(),
    (...choices) => {
      for (const n of [threshold - 1, threshold, threshold + 1]) {
        const input = inputOf(n, ...choices);
        for (const [name, job] of Object.entries(jobs))
          assertSame(job(full, input), job(lite, input), `${name} of ${n}`);
      }
    },
  );
  check(property, Math.min(Math.ceil(3000 / threshold), 10));
});

/** The calls that read every key of every level, each with its copy of the rows. */
const keyedCalls = [
  (x, v, levels) => x.sortByCachedKey(v, levels),
  (x, v, levels) => x.trySortByCachedKey(v, levels),
  (x, v, levels) => x.toSortedByCachedKey(v, levels),
  (x, v, levels) => x.rank(v, levels),
  (x, v, levels) => x.selectNthByKey(v, 1, levels),
];

/** All that a caller can see of a call whose levels each have a fault at one row. */
function outcomeOf(x, call, n, faults) {
  const called = [];
  const levels = faults.map(([at, fault], depth) => (row) => {
    called.push(depth, row);
    if (row !== at % n) return (row * 7919) % 10;
    if (fault === "throws") throw new Error(`level ${depth}, row ${row}`);
    return fault;
  });
  const v = arrayOf(n, (i) => i);
  try {
    return [
      JSON.stringify(call(x, v, levels), (_key, value) => (value instanceof Error ? `${value}` : value)),
      `${called}`,
    ];
  } catch (error) {
    return [`${error}`, `${called}`, `${v}`];
  }
}

test.each([...thresholds.filter((n) => n <= 8192), 2500])(
  "failing keys among %i rows have one outcome",
  (n) => {
    const fault = fc.tuple(fc.nat(), fc.constantFrom("throws", {}, Symbol.iterator, null));
    const examples = [
      [
        [
          [1100, "throws"],
          [5, "throws"],
        ],
      ],
    ];
    const property = fc.property(fc.array(fault, { minLength: 1, maxLength: 3 }), (faults) => {
      for (const call of keyedCalls)
        expect(outcomeOf(full, call, n, faults)).toEqual(outcomeOf(lite, call, n, faults));
    });
    fc.assert(property, { seed: 1, numRuns: n > 1024 ? 2 : 5, examples });
  },
);

/** The calls that may skip the later keys of an item that has lost. */
const selections = [
  (x, v, k, levels) => x.kSmallestByKey(v, k, levels),
  (x, v, k, levels) => x.kLargestByKey(v.values(), k, levels),
  (x, v, k, levels) => x.sortedSliceByKey(v, k >> 1, k, levels),
  (x, v, k, levels) => x.shortlist(k, levels).addAll(v).toArray(),
];

const placesAndLengths = [
  ...thresholds
    .filter((k) => k <= 1024)
    .flatMap((k) => [
      [k, 3 * k],
      [k, 9000],
    ]),
  ...thresholds.map((n) => [3, n]),
  // A page is selected from this share on.
  [Math.floor(9000 / 64), 9000],
];

test.each(placesAndLengths)(
  "around the first %i of %i rows, the same later keys are skipped",
  (places, n) => {
    const rows = integers("random", n).map((x, id) => ({ id, a: x % 500 }));
    for (const step of [-1, 0, 1]) {
      const [k, v] = places === 3 ? [3, rows.concat(rows[0]).slice(0, n + step)] : [places + step, rows];
      for (const call of selections) {
        const [ours, theirs] = [full, lite].map((x) => {
          const called = [];
          return [...call(x, v, k, ["a", (row) => -called.push(row.id)]), ...called];
        });
        assertSame(ours, theirs, `${call}`);
      }
    }
  },
);

test("a collation of either build works in both", () => {
  const names = integers("random", 5000).map((x) => `${["É", "e", "z"][x % 3]}${x % 999}`);
  const expected = names.toSorted(new Intl.Collator("fr", { numeric: true }).compare);
  for (const { collation } of [full, lite]) {
    for (const x of [full, lite]) {
      assertSame(
        x.toSortedByCachedKey(names, String, { compare: collation("fr", { numeric: true }) }),
        expected,
      );
    }
  }
});

test.each(liteNames)("%s/lite loads as CommonJS", (name) => {
  const require = createRequire(import.meta.url);
  expect(Object.keys(require(`${scope}/${name}/lite`)).sort()).toEqual(
    Object.keys(require(`${scope}/${name}`)).sort(),
  );
});
