// No cliffs: natural-order and key sorts of patterned input, beside the native sort.
import { sortByCachedKey } from "@x/cached-key";
import { sortUnstable } from "@x/core-kernels";
import { arrayOf, integers } from "@x/testkit/patterns";
import { type Row, row } from "../row.js";

interface Keyed<K> {
  id: number;
  key: K;
}

export const uses = ["core-kernels", "cached-key"];
const SIZES = { "1,000": 1000, "100k": 100_000, "1M": 1_000_000 };
const PATTERNS = [
  "sorted",
  "reversed",
  "all equal",
  "few distinct",
  "organ pipe",
  "sawtooth",
  "zipf",
] as const;

const letter = (x: number, shift: number): number => 65 + ((x >> shift) & 31);
/** Six characters that order as the integers do. */
const text = (x: number): string =>
  String.fromCharCode(letter(x, 25), letter(x, 20), letter(x, 15), letter(x, 10), letter(x, 5), letter(x, 0));
const keyed = <K>(values: number[], key: (x: number) => K): Keyed<K>[] =>
  arrayOf(values.length, (id) => ({ id, key: key(values[id]) }));
const ids = (v: Keyed<unknown>[]): Int32Array => new Int32Array(v.length).map((_zero, i) => v[i].id);

function family<V>(
  name: string,
  make: (values: number[]) => V,
  ours: (v: V) => V,
  native: (v: V) => V,
  answer: (v: V) => ArrayLike<unknown>,
): Row[] {
  return Object.entries(SIZES).flatMap(([label, size]) =>
    PATTERNS.map((pattern) =>
      row({
        name: `${name} | ${label} | ${pattern}`,
        family: name,
        size,
        isSlow: size > 1000,
        input: (n, seed) => make(integers(pattern, n, seed)),
        ours,
        peers: { native },
        answer,
      }),
    ),
  );
}

export const rows: Row[] = [
  ...family(
    "Float64Array",
    (values) => new Float64Array(values).map((x) => x / 7),
    (v) => sortUnstable(v),
    (v) => v.sort(),
    (v) => v,
  ),
  ...family(
    "number[]",
    (values) => values,
    (v) => sortUnstable(v),
    (v) => v.sort((a, b) => a - b),
    (v) => new Int32Array(v),
  ),
  ...family(
    "string[]",
    (values) => values.map(text),
    (v) => sortUnstable(v),
    (v) => v.sort(),
    (v) => v,
  ),
  ...family(
    "number key",
    (values) => keyed(values, (x) => x / 7),
    (v) => sortByCachedKey(v, (item) => item.key),
    (v) => v.sort((a, b) => a.key - b.key),
    ids,
  ),
  ...family(
    "string key",
    (values) => keyed(values, text),
    (v) => sortByCachedKey(v, (item) => item.key),
    (v) => v.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)),
    ids,
  ),
  ...family(
    "two keys",
    (values) => keyed(values, (x) => x),
    (v) => sortByCachedKey(v, [(item) => item.key >> 6, (item) => item.key & 63]),
    (v) => v.sort((a, b) => (a.key >> 6) - (b.key >> 6) || (a.key & 63) - (b.key & 63)),
    ids,
  ),
];
