// V8 hashes only the low word of a bigint, and only the length of a long string. No such value may reach a hash table.
import { toSortedByCachedKey } from "@x/cached-key";
import { collation } from "@x/collation";
import { compare, sortUnstableBy } from "@x/core-kernels";
import { kSmallestByKey } from "@x/partial-sort";
import { assertSame, integers } from "@x/testkit";
import { expect, test } from "vitest";

/** The result of `call`, which must put no bigint and no long string into a `Map` or a `Set`. */
function withoutHashing(call) {
  const { set } = Map.prototype;
  const { add } = Set.prototype;
  let hashed = 0;
  const counting = (method) =>
    function (key, value) {
      hashed += typeof key === "bigint" || (typeof key === "string" && key.length > 16_383);
      return method.call(this, key, value);
    };
  Map.prototype.set = counting(set);
  Set.prototype.add = counting(add);
  try {
    return call();
  } finally {
    Map.prototype.set = set;
    Set.prototype.add = add;
    expect(hashed).toBe(0);
  }
}

const networks = (n) => integers("random", n).map((x) => BigInt(x % (n >> 2)) << 64n);
const documents = integers("random", 400).map((x) => `${"a".repeat(16_400)}${100 + (x % 150)}`);

test.each([
  ["bigints", networks(20_000), compare],
  ["long strings", documents, compare],
  ["long strings in a collation", documents, collation("en")],
])("%s are ordered by a compare", (_name, keys, compare) => {
  const sorted = keys.toSorted(compare);
  assertSame(
    withoutHashing(() => toSortedByCachedKey(keys, (key) => key, { compare })),
    sorted,
  );
  assertSame(
    withoutHashing(() => kSmallestByKey(keys, 3, (key) => key, { compare })),
    sorted.slice(0, 3),
  );
});

test("a managed array of bigints is reordered in several steps", () => {
  const keys = [...networks(66_000), "0", 0, -0, null, "null", Symbol.iterator, 0n];
  const byText = (a, b) =>
    compare([typeof a, String(a)], [typeof b, String(b)]) || Object.is(b, -0) - Object.is(a, -0);
  const v = Object.assign([...keys], {
    splice: (start, count, ...items) => [].splice.call(v, start, count, ...items),
  });
  withoutHashing(() =>
    sortUnstableBy(v, (a, b) => (typeof a === "bigint" && typeof b === "bigint" ? a - b : byText(a, b))),
  );
  assertSame(v.slice(-6), [-0, 0, null, "0", "null", Symbol.iterator]);
  assertSame(v.slice(0, -6), keys.filter((key) => typeof key === "bigint").sort(compare));
});
