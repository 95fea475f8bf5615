import { fails, same } from "../assert.js";
import { family, reads, writes } from "../families.js";
import { ascending } from "../samples.js";

const sorts = (f, form) => writes(f, form, (v) => same(v, form.sorted));

/** A `try` form as one that throws. */
function unwrapped(f) {
  return (...args) => {
    const result = f(...args);
    if (!result.ok) throw result.error;
    return result.value;
  };
}

export const checks = {
  ...family("sort", sorts, ["", "By"]),
  ...family("toSorted", (f, form) => reads(f, form, (result) => same(result, form.sorted)), ["", "By"]),
  argsortColumns({ argsortColumns }, { ByKey: { items, sorted, n } }) {
    const scores = { values: new Float32Array(items.map((row) => row.score ?? NaN)), descending: true };
    const columns = [items.map((row) => row.name), scores, new Uint16Array(items.map((row) => row.id))];
    same(
      Array.from(argsortColumns(columns, { out: new Uint32Array(n) }), (i) => items[i]),
      sorted,
    );
  },
  async take({ take }, { "": { items, n } }) {
    const backward = items.map((_item, i) => n - 1 - i);
    const reversed = items.slice().reverse();
    await writes(
      (v) => take(v, backward, v),
      { items, args: [] },
      (v) => same(v, reversed),
    );
    for (const Kind of [Float32Array, Float64Array])
      same(take(new Kind(items), new Uint32Array(backward)), reversed);
  },
  sortByCachedKey: (x, sample) => sorts(x.sortByCachedKey, sample.ByKey),
  trySortByCachedKey: (x, sample) => sorts(unwrapped(x.trySortByCachedKey), sample.ByKey),
  trySortBy: (x, sample) => sorts(unwrapped(x.trySortBy), sample.By),
  async sortByCachedKeyAsync({ sortByCachedKeyAsync }, sample) {
    await sorts(sortByCachedKeyAsync, sample.ByKey);
    same(await sortByCachedKeyAsync([1, 3, 2], async (x) => -x), [3, 2, 1]);
    // As in React Native, whose signals give no reason.
    const signal = { aborted: false, addEventListener() {}, removeEventListener() {} };
    await fails(
      () => sortByCachedKeyAsync([2, 1], () => Object.assign(signal, { aborted: true }).aborted, { signal }),
      Error,
    );
  },
  async toSortedByCachedKey({ toSortedByCachedKey }, { "": numbers, ByKey: rows }) {
    await reads(toSortedByCachedKey, rows, (result) => same(result, rows.sorted));
    same(toSortedByCachedKey(new Set(rows.items), ...rows.args), rows.sorted);
    for (const key of [(x) => x, (x) => new Date(4 * x), (x) => [x >> 4, x]])
      same(toSortedByCachedKey(numbers.items, key), numbers.sorted);
    same(toSortedByCachedKey(numbers.items, Number, { compare: ascending }), numbers.sorted);
    await fails(() => toSortedByCachedKey(rows.items, "-id"), TypeError);
  },
  async argsort({ argsort }, { "": numbers, ByKey: rows }) {
    await reads(argsort, rows, (positions) =>
      same(
        Array.from(positions, (i) => rows.items[i]),
        rows.sorted,
      ),
    );
    same(
      Array.from(argsort(new Float32Array(numbers.items)), (i) => numbers.items[i]),
      numbers.sorted,
    );
  },
  async rank({ rank }, { ByKey: rows }) {
    await reads(rank, rows, (ranks) =>
      same(
        Array.from(ranks, (each) => rows.sorted[each - 1]),
        rows.items,
      ),
    );
    same(rank([30, 10, 30, null], undefined, { descending: true }), [1, 3, 1, 4]);
  },
};
