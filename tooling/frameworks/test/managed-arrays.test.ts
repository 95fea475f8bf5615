import { createRequire } from "node:module";
import { sortByCachedKey } from "@x/cached-key";
import { sortUnstable, sortUnstableBy } from "@x/core-kernels";
import { dedupBy, dedupByKey, partitionDedupByKey } from "@x/dedup";
import { insertSortedByKey } from "@x/sorted";
import { stoogeSteps } from "@x/stooge";
import { ascending, assertPermutation, assertSame, integers } from "@x/testkit";
import { autorun, configure, observable } from "mobx";
import { isAlive, types, unprotect } from "mobx-state-tree";
import { describe, expect, test } from "vitest";
import { reactive, watchSyncEffect } from "vue";
import Vue2 from "vue2";
import { inPlaceCalls, shuffled } from "./calls.js";

// Under Node's own export conditions, Solid is a server build that tracks nothing.
const require = createRequire(import.meta.url);
const solid = require("solid-js/dist/solid.cjs");
require.cache[require.resolve("solid-js")] = require.cache[require.resolve("solid-js/dist/solid.cjs")];
const { createMutable } = require("solid-js/store/dist/store.cjs");

configure({ enforceActions: "never" });

function treeOf(type, values) {
  const tree = types.array(type).create(values);
  unprotect(tree);
  return tree;
}

/** Each puts `values` under an owner, which calls `see` at once and after each change. */
const owners = {
  MobX(values, see) {
    const v = observable(values);
    autorun(() => see(v));
    return v;
  },
  "mobx-state-tree"(values, see) {
    const v = treeOf(types.model({ id: 0 }), values);
    autorun(() => see(v));
    return v;
  },
  "Vue 2"(values, see) {
    const app = new Vue2({ data: { values } });
    app.$watch(
      () => see(app.values),
      () => {},
      { sync: true },
    );
    return app.values;
  },
  "Vue 3"(values, see) {
    const v = reactive(values);
    watchSyncEffect(() => see(v));
    return v;
  },
  Solid(values, see) {
    const { v } = createMutable({ v: values });
    solid.createRoot(() => solid.createComputed(() => see(v)));
    return v;
  },
};

function watched(owner, ids) {
  const states = [];
  const rows = ids.map((id) => ({ id }));
  const v = owners[owner](rows, (array) => void states.push(Array.from(array, (row) => row.id)));
  return { v, states };
}

describe.each(Object.keys(owners))("%s", (owner) => {
  test.each(inPlaceCalls((row) => row.id))("sees %s as one change", async (name, call) => {
    for (const n of name.startsWith("stooge") ? [3, 30] : [3, 300]) {
      const ids = name.includes("edup") ? shuffled(n).flatMap((id) => [id, id]) : shuffled(n);
      const plain = ids.map((id) => ({ id }));
      await call(plain);
      const { v, states } = watched(owner, ids);
      await call(v);
      expect(states).toEqual([ids, plain.map((row) => row.id)]);
    }
  });

  test("sees no change where there is none", () => {
    const { v, states } = watched(owner, [0, 1, 2]);
    sortByCachedKey(v, (row) => row.id);
    sortUnstableBy(v, (a, b) => a.id - b.id);
    dedupByKey(v, (row) => row.id);
    expect(states).toHaveLength(1);
  });

  test("sees an insertion as one change", () => {
    const { v, states } = watched(owner, [0, 2, 3]);
    insertSortedByKey(v, { id: 1 }, (row) => row.id);
    expect(states.map(String)).toEqual(["0,2,3", "0,1,2,3"]);
  });

  test("sees each swap of an animation whole", () => {
    const { v, states } = watched(owner, [2, 1, 0, 3]);
    const swaps = [...stoogeSteps(v, (a, b) => a.id - b.id)].filter(({ type }) => type === "swap");
    expect(states).toHaveLength(1 + swaps.length);
    for (const state of states) assertPermutation(state, [0, 1, 2, 3]);
    expect(states.at(-1)).toEqual([0, 1, 2, 3]);
  });
});

test.each([3, 1000])("a computed value of Vue 2 follows a sort of %i numbers", (n) => {
  const app = new Vue2({ data: { v: shuffled(n) }, computed: { text: (self) => self.v.join() } });
  expect(app.text).toBe(shuffled(n).join());
  sortUnstable(app.v);
  expect(app.text).toBe(integers("sorted", n).join());
});

test("mobx-state-tree keeps its nodes", () => {
  const v = treeOf(types.model({ id: 0 }), [{ id: 2 }, { id: 0 }, { id: 1 }]);
  const [c, a, b] = v;
  assertSame([...sortByCachedKey(v, (row) => row.id)], [a, b, c]);
  expect([a, b, c].every(isAlive)).toBe(true);
});

test.each([
  ["MobX", 65_536, 1],
  ["MobX", 65_537, 10],
  ["Vue 3", 50_000, 1],
  ["Vue 3", 65_536, 6],
])("%s sees a sort of %i numbers in at most %i steps, each a permutation", (owner, n, steps) => {
  const states = [];
  const v = owners[owner](shuffled(n), (array) => void states.push(Int32Array.from(array)));
  sortUnstable(v);
  expect(states.length - 1).toBeLessThanOrEqual(steps);
  for (const state of states) assertPermutation(state, states[0]);
  assertSame(states.at(-1), integers("sorted", n));
});

describe.each([32_768, 32_769, 65_536, 65_537, 262_144, 262_145])("a splice that forwards %i", (n) => {
  class Owned extends Array {
    splice(start, count, ...items) {
      super.splice(start, count, ...items);
      if (this.isUnique && (this.length < 99_999 || !start)) expect(new Set(this).size).toBe(this.length);
    }
  }
  const owned = (values) => Object.setPrototypeOf(values, Owned.prototype);

  test("sorts distinct and repeated values", () => {
    assertSame(sortUnstable(Object.assign(owned(shuffled(n)), { isUnique: true })), integers("sorted", n));
    const repeated = integers("zipf", n);
    assertSame(sortUnstableBy(owned([...repeated]), ascending), repeated.toSorted(ascending));
  });

  test("drops and partitions repeats", () => {
    const values = integers("sorted", n).map((x) => (x % 999 ? x : x + 1));
    const kept = [...new Set(values)];
    assertSame(dedupBy(owned([...values]), Object.is), kept);
    const v = owned([...values]);
    expect(partitionDedupByKey(v, Number)).toBe(kept.length);
    assertSame(Array.from(v).slice(0, kept.length), kept);
    assertPermutation(v, values);
  });
});
