// An error from the owner of an array, or from a listener, reaches the caller and loses nothing.
import { sortByCachedKey } from "@x/cached-key";
import { sortUnstable, sortUnstableBy } from "@x/core-kernels";
import { dedup } from "@x/dedup";
import { insertSorted } from "@x/sorted";
import { stoogeSteps } from "@x/stooge";
import { ascending, assertPermutation, assertSame, integers } from "@x/testkit";
import { configure, intercept, observable, observe } from "mobx";
import { describe, expect, test } from "vitest";
import { inPlaceCalls, naturalCalls } from "./calls.js";

configure({ enforceActions: "never" });
const error = new RangeError("Invalid time value");
const fail = () => {
  throw error;
};
const thrownBy = (call) => (async () => void (await call()))().catch((thrown) => thrown);

describe.each([observe, intercept])("a MobX listener that is added by %o", (listen) => {
  test.each([...inPlaceCalls((x) => x), ...naturalCalls])("throws during %s", async (name, call) => {
    for (const n of name.startsWith("stooge") ? [20] : [20, 40_000]) {
      const values = integers("reversed", n)
        .with(5, n - 4)
        .with(7, n + 1);
      const v = observable([...values]);
      listen(v, fail);
      expect(await thrownBy(() => call(v))).toBe(error);
      if (name.startsWith("dedup")) expect(new Set(v.slice()).size).toBe(new Set(values).size);
      else assertPermutation(v.slice(), values);
    }
  });

  test("throws during an insertion", async () => {
    const v = observable([1, 3]);
    listen(v, fail);
    expect(await thrownBy(() => insertSorted(v, 2))).toBe(error);
    expect(v.slice()).toEqual(listen === observe ? [1, 2, 3] : [1, 3]);
  });
});

/** An array whose `splice` throws at the calls that `fails` picks, before or after it has made the change. */
function owned(values, when, fails) {
  let calls = 0;
  function splice(start, count, ...items) {
    const isFailing = fails(calls++);
    if (isFailing && when === "before") fail();
    Array.prototype.splice.call(this, start, count, ...items);
    if (isFailing) fail();
  }
  return Object.assign([...values], { splice });
}

describe.each([
  ["before", "once", (call, step) => call === step],
  ["before", "from then on", (call, step) => call >= step],
  ["after", "once", (call, step) => call === step],
  ["after", "from then on", (call, step) => call >= step],
])("a splice that throws %s its change, %s,", (when, _often, fails) => {
  /** Fails at each step in turn, until there is no such step. */
  async function atEveryStep(values, call, check) {
    for (let step = 0; ; step++) {
      const v = owned(values, when, (count) => fails(count, step));
      const thrown = await thrownBy(() => call(v));
      check(v);
      if (!thrown) return expect(step).toBeGreaterThan(0);
      expect(thrown).toBe(error);
    }
  }

  test.each([32_768, 32_769, 65_537, 262_145])("loses nothing in a sort of %i with repeats", (n) => {
    const values = integers("zipf", n).map((x) => (x === 2 ? -0 : x - 1));
    const sorted = new Float64Array(values).sort();
    return atEveryStep(values, sortUnstable, (v) => assertSame(new Float64Array(v).sort(), sorted));
  });

  test.each([40_000, 140_000])("loses nothing in a dedup of %i", (n) => {
    const values = integers("sorted", n).map((x) => (x % 999 ? x : x + 1));
    return atEveryStep(values, dedup, (v) => assertSame([...new Set(v)], [...new Set(values)]));
  });
});

test("a listener's own stack overflow is passed on, after one write", () => {
  const values = integers("reversed", 40_000);
  const v = observable([...values]);
  let changes = 0;
  const recurse = () => 1 + recurse();
  observe(v, () => changes++ + recurse());
  expect(() => sortUnstableBy(v, ascending)).toThrow(RangeError);
  expect(changes).toBe(1);
  assertPermutation(v.slice(), values);
});

test.each([20, 5000])("an error from a proxy's listener is not swallowed, at %i", async (n) => {
  for (const sort of [sortUnstable, (v) => sortByCachedKey(v, Number), (v) => sortUnstableBy(v, ascending)]) {
    const values = integers("random", n);
    let writes = 0;
    const v = new Proxy([...values], {
      set: (to, key, x) => Reflect.set(to, key, x) && (++writes !== 3 || fail()),
    });
    expect(await thrownBy(() => sort(v))).toBe(error);
    assertPermutation(v, values);
  }
});

test("an animation swaps the ends of an array that is too long for one splice", () => {
  const values = integers("reversed", 140_000);
  const v = owned(values, "after", () => false);
  const [, swap] = stoogeSteps(v);
  expect(swap).toEqual({ type: "swap", i: 0, j: 139_999 });
  assertSame(v, values.with(0, 1).with(-1, 140_000));
});
