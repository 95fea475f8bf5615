// The other tests start with the kernel compiled. A program's first 3,000 keys take another path.
import { fileURLToPath } from "node:url";
import { arrayOf, assertSame, comparatorOf, integers, orders, picks } from "@x/testkit";
import { bundle } from "@x/testkit/bundles";
import { test } from "vitest";

const folder = fileURLToPath(new URL(".", import.meta.url));
const source = bundle('export * from "../dist/index.js";', folder, { format: "cjs" });
const unusedCopy = () => new Function("module", `${source}; return module.exports;`)({});

test.each([
  ["numbers", [2, -0, 0, -Infinity, Infinity, NaN, 1.5, null]],
  ["strings", ["b", "a", "", "10", "9", undefined]],
  ["mixed values", ["10", 9, 10n, new Date(9), true, [1], null]],
])("the first sorts of %s agree with the oracle", (_name, values) => {
  for (const order of [...orders, { compare: (a, b) => String(a).length - String(b).length }]) {
    const { argsort, sortByCachedKey, toSortedByCachedKey } = unusedCopy();
    // The last length passes 3,000 keys in all.
    for (const n of [47, 48, 500, 600]) {
      const keys = picks(values, n, n);
      const groups = integers("few distinct", n);
      const levels = [{ key: (i) => keys[i], ...order }, { key: (i) => groups[i] }];
      const rows = arrayOf(n, (i) => i);
      const expected = rows.toSorted(comparatorOf(levels));
      assertSame(argsort(rows, levels), expected);
      assertSame(toSortedByCachedKey(rows, levels), expected);
      assertSame(sortByCachedKey(rows, levels), expected);
    }
  }
});
