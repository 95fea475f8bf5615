// One call in a cold process. Prints its milliseconds, import included, and how far it raised peak memory.
import { randomSource } from "@x/testkit/patterns";

const [kind, size, contender] = process.argv.slice(2);
const random = randomSource(1);
const numbers = new (kind === "Int32Array" ? Int32Array : Float64Array)(Number(size));
for (let i = 0; i < numbers.length; i++) numbers[i] = random() * 2 ** 31;
const rows =
  kind === "objects" ? Array.from({ length: numbers.length }, (_, i) => ({ key: numbers[i] })) : undefined;

globalThis.gc?.();
const before = process.memoryUsage.rss();
const start = performance.now();
if (contender === "native") rows?.sort((a, b) => a.key - b.key) ?? numbers.sort();
else if (rows) (await import("@x/cached-key")).sortByCachedKey(rows, (row) => row.key);
else (await import("@x/core-kernels")).sortUnstable(numbers);
const milliseconds = performance.now() - start;
const bytes = 1024 * process.resourceUsage().maxRSS - before;

const keys = rows?.map((row) => row.key) ?? numbers;
for (let i = 1; i < keys.length; i++) if (keys[i - 1] > keys[i]) throw new Error(`not sorted at ${i}`);
console.log(JSON.stringify({ milliseconds, bytes }));
