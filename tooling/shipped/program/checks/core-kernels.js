import { fails, permutation, same } from "../assert.js";
import { family, managed, writes } from "../families.js";
import { ascending, integers } from "../samples.js";

const KINDS = "Int8 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64"
  .split(" ")
  .map((name) => globalThis[`${name}Array`])
  .filter(Boolean);

const known = {};

/** Random bits of each kind of typed array that the host has, so with `NaN`s, and their natural order. */
function typedSamples(n) {
  known[n] ??= KINDS.map((Kind) => {
    const v = new Kind(new Uint8Array(integers(n * Kind.BYTES_PER_ELEMENT)).buffer);
    const present = Array.from(v).filter((x) => !Number.isNaN(x));
    present.sort((a, b) => ascending(a, b) || Object.is(b, -0) - Object.is(a, -0));
    return [v, present.concat(new Array(n - present.length).fill(NaN))];
  });
  return known[n].map(([v, sorted]) => [v.slice(), sorted]);
}

const sorts = (f, form) => writes(f, form, (v) => same(v, form.sorted));
const selects = (f, form) =>
  writes(
    (v, ...args) => f(v, 1, ...args),
    form,
    (v, result) => same([v[1], result], [form.sorted[1], form.sorted[1]]),
  );

export const checks = {
  ...family("sortUnstable", sorts, ["ByKey"]),
  ...family("selectNth", selects, ["By", "ByKey"]),
  async sortUnstable({ sortUnstable }, sample, { typedLength }) {
    await sorts(sortUnstable, sample[""]);
    same(sortUnstable(new Float64Array([3, NaN, 0, -1, -0])), [-1, -0, 0, 3, NaN]);
    same(sortUnstable(new Float32Array([2, NaN, 3]), { descending: true, missing: "first" }), [NaN, 3, 2]);
    same(sortUnstable([null, "a", [1], NaN, 9, true]), [true, 9, "a", [1], NaN, null]);
    const words = sample[""].items.map(String);
    same(sortUnstable(words.slice()), words.sort());
    for (const [v, sorted] of typedSamples(typedLength)) same(sortUnstable(v), sorted);
  },
  async sortUnstableBy({ sortUnstableBy }, sample, { managedLength }) {
    await sorts(sortUnstableBy, sample.By);
    const huge = ["3", "10422182552888129174", "36893488147419103233"].map(BigInt);
    same(
      sortUnstableBy([huge[2], huge[0], huge[1]], (a, b) => a - b),
      huge,
    );
    const { items, args } = sample.By;
    const guarded = Object.defineProperty(items.slice(), items.length >> 1, { writable: false });
    await fails(() => sortUnstableBy(guarded, ...args), TypeError);
    permutation(guarded, items);
    const rising = Array.from({ length: managedLength }, (_, i) => i);
    same(sortUnstableBy(managed(rising.slice().reverse()), ascending), rising);
  },
  async selectNth({ selectNth }, sample, { typedLength }) {
    await selects(selectNth, sample[""]);
    const index = typedLength >> 2;
    for (const [v, sorted] of typedSamples(typedLength)) same(selectNth(v, index), sorted[index]);
  },
  pdqsort: (x, sample) => sorts(x.pdqsort, sample.By),
  select: (x, sample) => selects(x.select, sample.By),
  async compare({ compare, sortUnstableByKey }) {
    same([compare(1, "a"), compare(null, NaN), compare([1, new Date(2)], [1, new Date(2)])], [-1, 1, 0]);
    await fails(() => compare({}, 1), TypeError);
    await fails(() => sortUnstableByKey([2, 1], compare), TypeError);
  },
  async comparing({ comparing, sortUnstableByKey }, { ByKey: { items, args, sorted } }) {
    same(items.slice().sort(comparing(...args)), sorted);
    await fails(() => sortUnstableByKey([2, 1], comparing(Number)), TypeError);
  },
};
