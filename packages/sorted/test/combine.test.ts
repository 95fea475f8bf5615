import * as sorted from "@x/sorted";
import {
  assertSame,
  check,
  comparatorFor,
  counted,
  integers,
  order,
  sortable,
  stableSorted,
} from "@x/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

/** Of the items of `a` and `b` that tie with each other, those that are kept. */
const KEPT = {
  union: (a, b) => [...a, ...b.slice(a.length)],
  intersection: (a, b) => a.slice(0, b.length),
  difference: (a, b) => a.slice(b.length),
};

function expected(name, a, b, compare) {
  const all = [...a, ...b].map((item) => [item]).sort(([x], [y]) => compare(x, y));
  return all
    .filter(([item], i) => !i || compare(all[i - 1][0], item))
    .flatMap(([item]) => KEPT[name](...[a, b].map((v) => v.filter((other) => !compare(other, item)))));
}

describe.each(Object.keys(KEPT))("%s", (name) => {
  const [natural, by, byKey] = ["", "By", "ByKey"].map((suffix) => Reflect.get(sorted, name + suffix));

  test("pairs off ties in order, in every form", () => {
    const values = fc.array(sortable, { maxLength: 40, size: "max" });
    check(
      fc.property(values, values, order, (first, second, options) => {
        const [a, b] = [first, second].map((v) => stableSorted(v, options));
        const compare = comparatorFor(options);
        assertSame(natural(a, b, options), expected(name, a, b, compare));
        const rows = [a, b].map((v) => v.map((key) => ({ key })));
        const byRow = (x, y) => compare(x.key, y.key);
        assertSame(by(...rows, byRow), expected(name, ...rows, byRow));
        for (const keys of ["key", [() => 0, "key"]])
          assertSame(byKey(...rows, keys, options), expected(name, ...rows, byRow));
      }),
    );
  });

  test("takes typed arrays, and gives an array", () => {
    const [a, b] = [
      [-Infinity, 1, 1, Infinity, NaN],
      [1n, 2n],
    ];
    expect(natural(new Float32Array(a), new BigInt64Array(b))).toStrictEqual(
      expected(name, a, b, comparatorFor()),
    );
  });

  test("calls a key once per item, and a comparator O(n + m) times", () => {
    const [key, compare] = [counted((x) => x), counted((x, y) => x - y)];
    const v = integers("sorted", 1000);
    byKey(v, v.slice(500), key);
    by(v, v.slice(500), compare);
    expect([key.calls, compare.calls < 3000]).toEqual([1500, true]);
  });

  test.each([
    [() => natural([1, 3, 2], []), RangeError, /^a is not sorted: its item at 2/],
    [() => natural([1, 5], [9, 1]), RangeError, /^b is not sorted: its item at 1/],
    [() => natural([null, 1], [1]), RangeError, /^a is not sorted/],
    [() => natural([1], new Set([1])), TypeError, /^b must be an array/],
    [() => natural([1], [{}]), TypeError, /^a value in b must/],
    [() => by([1, 2], [1], (x) => x), TypeError, /ByKey/],
  ])("refuses %s", (call, kind, message) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  });
});
