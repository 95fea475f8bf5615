import { fails, permutation, same } from "../assert.js";
import { family, reads } from "../families.js";

/** The middle item of the sorted sample, as the target of a search. */
function searches(name, expected) {
  return family(name, (f, form, suffix) => {
    const item = form.sorted[form.n >> 1];
    const search = (v, keys) =>
      f(v, suffix !== "ByKey" ? item : Array.isArray(keys) ? [item.name, item.score, item.id] : 1, keys);
    return reads(search, { ...form, items: form.sorted }, (index) =>
      same(index, expected(form.sorted, item)),
    );
  });
}

/** Every other item in each of two sources. */
function halves(items) {
  return [0, 1].map((side) => items.filter((_item, i) => i % 2 === side));
}

async function* slowly(items) {
  for (const item of items) yield item;
}

/** Checks a set operation on the first two thirds of the sorted sample and the last two, which gives the thirds `[from, to)`. */
function combines(name, from, to) {
  return family(name, (f, form) => {
    const sorted = Array.from(new Set(form.sorted));
    const thirds = (v, start, end) =>
      v.slice(Math.floor((start * v.length) / 3), Math.floor((end * v.length) / 3));
    const combine = (v, ...args) => f(thirds(v, 0, 2), thirds(v, 1, 3), ...args);
    return reads(combine, { ...form, items: sorted }, (result) => same(result, thirds(sorted, from, to)));
  });
}

export const checks = {
  partitionPoint({ partitionPoint }, { "": { items, n } }) {
    same(
      partitionPoint(items, (_x, i) => i < n - 2),
      n - 2,
    );
  },
  ...combines("union", 0, 3),
  ...combines("intersection", 1, 2),
  ...combines("difference", 0, 1),
  keysOf({ keysOf, binarySearchByKey }, { ByKey: { sorted, args } }) {
    same(binarySearchByKey(sorted, keysOf(sorted[3], ...args), ...args), 3);
  },
  lowerBounds({ lowerBounds }, { "": { items, sorted } }) {
    const targets = items.slice(0, 200);
    same(
      lowerBounds(sorted, targets),
      targets.map((x) => sorted.indexOf(x)),
    );
  },
  upperBounds({ upperBounds }, { "": { items, sorted } }) {
    const targets = items.slice(0, 200);
    same(
      upperBounds(new Float64Array(sorted), targets),
      targets.map((x) => sorted.lastIndexOf(x) + 1),
    );
  },
  ...searches("lowerBound", (v, item) => v.indexOf(item)),
  ...searches("binarySearch", (v, item) => v.indexOf(item)),
  ...searches("upperBound", (v, item) => v.lastIndexOf(item) + 1),
  nearest({ nearest }, { "": { sorted, n } }) {
    same(nearest([BigInt(-15e18), BigInt(1e19)], 0.5), 1);
    same(nearest(sorted, sorted[n >> 1] + 0.1), sorted.indexOf(sorted[n >> 1]));
  },
  nearestByKey({ nearestByKey }, { "": { sorted, n } }) {
    same(
      nearestByKey(sorted, 4 * sorted[n >> 1], (x) => new Date(4 * x)),
      sorted.indexOf(sorted[n >> 1]),
    );
  },
  ...family("insertSorted", async (f, { sorted, args }) => {
    const [first, ...rest] = sorted;
    await fails(() => f(Object.freeze(rest.slice()), first, ...args), TypeError);
    for (const prototype of [Array.prototype, Object.create(Array.prototype, { constructor: {} })]) {
      const [v, guarded] = [0, 1].map(() => Object.setPrototypeOf(rest.slice(), prototype));
      f(v, first, ...args);
      same(v, sorted);
      await fails(() => f(Object.defineProperty(guarded, 2, { writable: false }), first, ...args), TypeError);
      permutation(guarded, rest);
    }
  }),
  ...family("merge", (f, form) =>
    reads(
      (items, ...args) => Array.from(f(halves(items), ...args)),
      { ...form, items: form.sorted },
      (result) => same(result, form.sorted),
    ),
  ),
  ...family("mergeAsync", (f, form) => {
    const sorted = form.sorted.slice(0, 100);
    const collect = async (items, ...args) => {
      const result = [];
      for await (const item of f(halves(items).map(slowly), ...args)) result.push(item);
      for await (const item of f([slowly(items), items], ...args)) if (item === items[1]) break;
      return result;
    };
    return reads(collect, { ...form, items: sorted }, (result) => same(result, sorted));
  }),
};
