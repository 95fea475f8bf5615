// The other tests start with the kernel compiled. Until a program has sorted enough keys for that, it takes the plain road.
import { fileURLToPath } from "node:url";
import { arrayOf, integers, lengthsAround } from "@x/testkit";
import { bundle } from "@x/testkit/bundles";
import { expect, test } from "vitest";

const folder = fileURLToPath(new URL(".", import.meta.url));
const source = bundle('export * from "../dist/index.js"; export * from "@x/core-kernels";', folder, {
  format: "cjs",
});
const unusedCopy = () => new Function("module", `${source}; return module.exports;`)({});

/** What a caller can see of some calls: the results, how ties and the rows beside a selection lie, and what is compared. */
function observe(x, n) {
  const values = integers("random", n).map((value) => value % 200);
  const rows = () => arrayOf(n, (i) => i);
  const compared = [];
  const compare = (a, b) => compared.push(a, b) && a - b;
  const [selected, numbers] = [rows(), new Int32Array(values)];
  x.selectNthByKey(selected, n >> 1, (i) => values[i]);
  x.selectNth(numbers, n >> 1);
  const sorted = [
    x.sortByCachedKey(rows(), (i) => values[i], { compare }),
    x.argsort(values),
    x.sortUnstableByKey(rows(), (i) => values[i]),
  ];
  return [selected, numbers, compared, ...sorted].map(String);
}

test.each(lengthsAround(["core-kernels/src/accelerators/index.ts"], 5000).filter(Boolean))(
  "earlier calls change nothing about calls on %i rows",
  (n) => {
    const used = unusedCopy();
    observe(used, 5000);
    expect(observe(unusedCopy(), n)).toEqual(observe(used, n));
  },
);
