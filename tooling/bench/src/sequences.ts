// Chunk and its peers behind one interface, and an undo history made with any of them.
import { Chunk } from "@x/chunk";
import * as Effect from "effect/Chunk";
import { List } from "immutable";
import * as L from "list";

/** One library's sequence of numbers. A process uses one library, so these calls are inlined. */
export interface Library<S> {
  from(values: number[]): S;
  append(sequence: S, value: number): S;
  prepend(sequence: S, value: number): S;
  concat(a: S, b: S): S;
  get(sequence: S, index: number): number;
  /** Absent where an edit would copy all. */
  with?(sequence: S, index: number, value: number): S;
  toArray(sequence: S): readonly number[];
}

export type Sequence = Iterable<number>;

export const libraries: Record<string, Library<Sequence>> = {
  ours: {
    from: (values) => Chunk.from(values),
    append: (s, x) => s.append(x),
    prepend: (s, x) => s.prepend(x),
    concat: (a, b) => a.concat(b),
    get: (s, i) => s.get(i),
    with: (s, i, x) => s.with(i, x),
    toArray: (s) => s.toArray(),
  } satisfies Library<Chunk<number>>,
  list: {
    from: (values) => L.from(values),
    append: (s, x) => L.append(x, s),
    prepend: (s, x) => L.prepend(x, s),
    concat: (a, b) => L.concat(a, b),
    get: (s, i) => L.nth(i, s) as number,
    with: (s, i, x) => L.update(i, x, s),
    toArray: (s) => L.toArray(s),
  } satisfies Library<L.List<number>>,
  effect: {
    from: (values) => Effect.fromIterable(values),
    append: (s, x) => Effect.append(s, x),
    prepend: (s, x) => Effect.prepend(s, x),
    concat: (a, b) => Effect.appendAll(a, b),
    get: (s, i) => Effect.getUnsafe(s, i),
    toArray: (s) => Effect.toReadonlyArray(s),
  } satisfies Library<Effect.Chunk<number>>,
  immutable: {
    from: (values) => List(values),
    append: (s, x) => s.push(x),
    prepend: (s, x) => s.unshift(x),
    concat: (a, b) => a.concat(b),
    get: (s, i) => s.get(i) as number,
    with: (s, i, x) => s.set(i, x),
    toArray: (s) => s.toArray(),
  } satisfies Library<List<number>>,
};

export const EDITORS: string[] = ["immutable", "list"];
export const VERSIONS = 500;
export const HISTORY_SIZE = 50_000;

/** `count` versions of `values`, each one edit from the last. The values serve as the places too. */
export function historyOf(library: Library<Sequence>, values: number[], count: number): Sequence[] {
  let version = library.from(values);
  return Array.from({ length: count }, (_, i) => {
    version = library.with?.(version, values[i % values.length], i) as Sequence;
    return version;
  });
}

export function readAll(library: Library<Sequence>, versions: Sequence[], size: number): number {
  let sum = 0;
  for (const version of versions) for (let i = 0; i < size; i++) sum += library.get(version, i);
  return sum;
}
