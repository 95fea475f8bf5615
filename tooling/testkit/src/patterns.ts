/** A seeded source of numbers in [0, 1): a Weyl sequence through MurmurHash3's finalizer. */
export function randomSource(seed: number): () => number {
  let state = Math.imul(seed, 0x2c1b3c6d);
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let x = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return (x ^ (x >>> 16)) >>> 0;
  };
  return () => (next() * 2 ** 21 + (next() >>> 11)) / 2 ** 53;
}

/** `length` values in a packed array of the narrowest element kind that holds them. */
export function arrayOf<T>(length: number, valueAt: (index: number) => T): T[] {
  // A literal would remember the kind that earlier calls widened it to.
  const values = Array.of<T>();
  for (let i = 0; i < length; i++) values.push(valueAt(i));
  return values;
}

type Shape = (i: number, n: number, random: () => number) => number;

/** After Bentley and McIlroy's "Engineering a Sort Function". */
const shapes = {
  random: (_i, _n, random) => random() * 2 ** 30,
  "few distinct": (_i, _n, random) => random() * 8,
  zipf: (_i, n, random) => n ** random(),
  sorted: (i) => i,
  reversed: (i, n) => n - i,
  "all equal": () => 7,
  sawtooth: (i, n) => i % Math.ceil(Math.sqrt(n)),
  "organ pipe": (i, n) => Math.min(i, n - i),
  "95% sorted": (i, n, random) => (random() < 0.05 ? random() * n : i),
} satisfies Record<string, Shape>;

export type Pattern = keyof typeof shapes;
export const patterns = Object.keys(shapes) as Pattern[];

/** `n` non-negative small integers in a pattern. */
export function integers(pattern: Pattern, n: number, seed = 1): number[] {
  const random = randomSource(seed);
  const shape: Shape = shapes[pattern];
  return arrayOf(n, (i) => shape(i, n, random) | 0);
}

/** `n` picks from `values`. */
export function picks<T>(values: readonly T[], n: number, seed = 1): T[] {
  const random = randomSource(seed);
  return arrayOf(n, () => values[Math.floor(random() * values.length)]);
}
