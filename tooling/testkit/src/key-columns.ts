import { integers, type Pattern } from "./patterns.js";

const LONG_PREFIX = "https://example.com/".repeat(10);

/** Turns a pattern's integers into keys, one way for each kernel and each of its corners. */
const columns = {
  "small integers": (x) => x % 1000,
  "wide integers": (x) => x * 4099 - 2 ** 40,
  floats: (x) => x / 7 - 3,
  "floats of any exponent": (x) => (x & 1 ? -1 : 1) * 2 ** ((x % 2090) - 1070),
  denormals: (x) => (x % 5000) * Number.MIN_VALUE,
  "numbers with limits": (x) =>
    [Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE, 0, -0][x % 40] ?? x,
  "numbers with gaps": (x) => (x % 31 < 3 ? [NaN, null, undefined][x % 31] : x),
  bigints: (x) => (x % 3 ? 2n ** 70n + BigInt(x) : x % 2 ? BigInt(x) : 2 ** 70),
  booleans: (x) => x % 2 === 0,
  dates: (x) => new Date(x % 50 ? x * 1000 : NaN),
  strings: (x) => x.toString(36),
  "padded strings": (x) => String(x).padStart(12, "0"),
  "strings with a long prefix": (x) => LONG_PREFIX + x,
  "strings that are prefixes": (x) => "a".repeat(x % 150) + (x % 7 ? "" : "\0"),
  "wide strings": (x) => String.fromCharCode(0xfe + (x % 4), 0xffff - (x % 3), x % 5, x % 0xffff),
  tuples: (x) => [[x % 10, `${x}`], [], [`${x % 3}`, x], [null, x], [x % 2 === 0]][x % 9] ?? [x % 10, x],
  "pairs of numbers": (x) => [(x % 11) / 4 - 1, x % 700 ? x % 97 : [Infinity, -0, 2n][x % 3]],
  "tuples with gaps": (x) =>
    x % 23 ? [[x % 2, NaN, null, undefined, false][x % 5], x % 3].slice(0, x % 7) : null,
  "long tuples": (x) =>
    Array.from({ length: x % 400 ? 1 + (x % 3) : 12 }, (_, i) => (i > 9 ? x : i && x % 2)),
  "every class": (x) => [x, `${x}`, new Date(x), x % 3 === 0, [x], null, NaN, BigInt(x)][x % 9],
} satisfies Record<string, (x: number) => unknown>;

export const columnKinds = Object.keys(columns) as (keyof typeof columns)[];

export function keyColumn(kind: keyof typeof columns, pattern: Pattern, n: number, seed = 1): unknown[] {
  return integers(pattern, n, seed).map((x): unknown => columns[kind](x));
}
