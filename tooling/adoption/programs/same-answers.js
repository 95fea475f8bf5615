// Takes pairs of modules, of an earlier release and of this one. It calls each export of the first in both, on short
// input and on input past every threshold, throws if the answers differ, and prints how many exports it has tried.
import { deepStrictEqual } from "node:assert";

const sorted = (v) => v.slice().sort((a, b) => a - b);
const onSorted = (f, v, ...rest) => f(sorted(v), v[3], ...rest);
const onTwo = (f, v, ...rest) => f(sorted(v), sorted(v.slice(2)), ...rest);

/** How to call the functions whose name fits. The first that fits is taken. */
const CALLS = [
  [/^partialSort/, (f, v, ...rest) => f(v, 2, 5, ...rest).slice(2, 5)],
  [/^sortedSlice/, (f, v, ...rest) => f(v, 2, v.length >> 1, ...rest)],
  [/^k(Small|Larg)est/, (f, v, ...rest) => f(v, 3, ...rest)],
  [/^shortlist/, (f, v) => f(3).addAll(v).toArray()],
  [/^(lower|upper)Bounds/, (f, v) => f(sorted(v), v)],
  [/Bound|Search|nearest/, onSorted],
  [/^insert/, (f, v, ...rest) => onSorted(f, Array.from(v), ...rest)],
  [/^(union|intersection|difference)/, onTwo],
  [/^merge/, (f, v, ...rest) => f([sorted(v.slice(0, 99)), sorted(v.slice(2, 99))], ...rest)],
  [/^(isSorted|dedup|partitionDedup|runs)/, (f, v, ...rest) => f(sorted(v), ...rest)],
  [/^stooge/, (f, v, ...rest) => f(v.slice(0, 20), ...rest)],
  [/^quantile/, (f, v, ...rest) => f(v, 0.3, ...rest)],
  [/^weighted/, (f, v) => f(v, 0.3, v)],
  [/^argsortColumns/, (f, v) => f([v, v])],
  [/^take/, (f, v) => f(v, [2, 0])],
  [/^keysOf/, (f, v) => f(v, ["length"])],
  [
    /^collation/,
    (f, v, _callback, { toSortedByCachedKey }) => toSortedByCachedKey(v, String, { compare: f("de") }),
  ],
  [/^atPath/, (f, v) => f("0")(v)],
  [/^as[A-Z]/, (f, v) => f(undefined, ...(f.name === "asListed" ? [[v[0]]] : []))(v[0])],
  [/./, (f, v, ...rest) => f(v, ...rest)],
];

function callbacksFor(name) {
  if (/Key/.test(name)) return [(x) => x];
  if (!name.endsWith("By")) return [];
  return [/dedup|runs/i.test(name) ? (a, b) => a === b : (a, b) => a - b];
}

async function answerOf(exports, name, v) {
  const [, call] = CALLS.find(([pattern]) => pattern.test(name));
  const rest = name === "collation" ? [undefined, exports] : callbacksFor(name);
  const result = await call(exports[name], v.slice(), ...rest);
  if (!result?.next) return result;
  const items = [];
  for await (const item of result) items.push(item);
  return items;
}

const [earlier, current] = [{}, {}];
for (const [i, url] of process.argv.slice(2).entries())
  Object.assign(i % 2 ? current : earlier, await import(url));
for (const length of [7, 9000]) {
  const numbers = Array.from({ length }, (_, i) => 1 + (((i + 1) * 48_271) % 4999) / 2);
  for (const v of [numbers, new Float64Array(numbers)]) {
    for (const name of Object.keys(earlier))
      deepStrictEqual(
        await answerOf(earlier, name, v),
        await answerOf(current, name, v),
        `${name} of ${length}`,
      );
  }
}
console.log(Object.keys(earlier).length);
