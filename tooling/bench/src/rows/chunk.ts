import { Chunk } from "@x/chunk";
import { BufferList } from "bl";
import * as Effect from "effect/Chunk";
import { List } from "immutable";
import * as L from "list";
import { randomArray } from "../inputs.js";
import { type Row, row, whole } from "../row.js";

/** One library's sequence of numbers. A process uses one library, so these calls are inlined. */
interface Library<S> {
  from(values: number[]): S;
  append(sequence: S, value: number): S;
  prepend(sequence: S, value: number): S;
  concat(a: S, b: S): S;
  get(sequence: S, index: number): number;
  toArray(sequence: S): readonly number[];
}

type Sequence = Iterable<number>;
type Work = (library: Library<Sequence>, values: number[]) => Sequence;

const libraries: Record<string, Library<Sequence>> = {
  ours: {
    from: (values) => Chunk.from(values),
    append: (s, x) => s.append(x),
    prepend: (s, x) => s.prepend(x),
    concat: (a, b) => a.concat(b),
    get: (s, i) => s.get(i),
    toArray: (s) => s.toArray(),
  } satisfies Library<Chunk<number>>,
  list: {
    from: (values) => L.from(values),
    append: (s, x) => L.append(x, s),
    prepend: (s, x) => L.prepend(x, s),
    concat: (a, b) => L.concat(a, b),
    get: (s, i) => L.nth(i, s) as number,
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
    toArray: (s) => s.toArray(),
  } satisfies Library<List<number>>,
};

const builds: Record<string, Work> = {
  "100k appends"(library, values) {
    let sequence = library.from([]);
    for (let i = 0; i < values.length; i++) sequence = library.append(sequence, values[i]);
    return sequence;
  },
  "100k prepends"(library, values) {
    let sequence = library.from([]);
    for (let i = 0; i < values.length; i++) sequence = library.prepend(sequence, values[i]);
    return sequence;
  },
  "10k concats of 10"(library, values) {
    let sequence = library.from([]);
    for (let i = 0; i < values.length; i += 10)
      sequence = library.concat(sequence, library.from(values.slice(i, i + 10)));
    return sequence;
  },
};

const SIZE = 100_000;
const indexes = (n: number, seed: number): number[] => randomArray(n, seed, (random) => (random() * n) | 0);

function contenders<I, O>(run: (name: string, input: I) => O): Pick<Row<I, O>, "ours" | "peers"> {
  const { ours, ...peers } = Object.fromEntries(
    Object.keys(libraries).map((name) => [name, (input: I) => run(name, input)]),
  );
  return { ours, peers };
}

/** Times only the reading, which includes whatever work the writes have put off. */
function reading(
  name: string,
  build: Work,
  read: (library: Library<Sequence>, sequence: Sequence, values: number[]) => number,
): Row {
  return row({
    name,
    size: SIZE,
    input(n, seed, contender) {
      const values = indexes(n, seed);
      return { values, sequence: build(libraries[contender] ?? libraries.ours, values) };
    },
    ...contenders((contender, { values, sequence }: { values: number[]; sequence: Sequence }) =>
      read(libraries[contender], sequence, values),
    ),
    answer: (sum) => [sum],
  });
}

function sumByIndex(library: Library<Sequence>, sequence: Sequence, values: number[]): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += library.get(sequence, values[i]);
  return sum;
}

function hashInOrder(_library: Library<Sequence>, sequence: Sequence): number {
  let hash = 0;
  for (const value of sequence) hash = (hash * 31 + value) | 0;
  return hash;
}

const PACKET_BYTES = 1400;
const FRAME_BYTES = 1000;

/** @param ends - Gets a frame out of its chunk, and gives a sum of its first and last bytes. */
function frames(how: string, ends: (frame: Chunk<number>) => number): Row {
  return row({
    name: `Chunk, 1,000-byte frames from 20k packets, ${how}`,
    size: 20_000,
    input: (n, seed) => Array.from({ length: n }, (_, i) => Buffer.alloc(PACKET_BYTES, i + seed)),
    ours(packets) {
      let sum = 0;
      let pending = Chunk.empty<number>();
      for (const packet of packets) {
        for (pending = pending.concat(Chunk.wrap<number>(packet)); pending.size >= FRAME_BYTES; ) {
          sum += ends(pending.take(FRAME_BYTES));
          pending = pending.drop(FRAME_BYTES);
        }
      }
      return sum;
    },
    peers: {
      bl(packets) {
        let sum = 0;
        const pending = new BufferList();
        for (const packet of packets) {
          for (pending.append(packet); pending.length >= FRAME_BYTES; ) {
            const frame = pending.slice(0, FRAME_BYTES);
            pending.consume(FRAME_BYTES);
            sum += frame[0] + 3 * frame[FRAME_BYTES - 1];
          }
        }
        return sum;
      },
    },
    answer: (sum) => [sum],
  });
}

export const rows: Row[] = [
  frames("as pieces", (frame) => {
    let first: number | undefined;
    let last = 0;
    for (const piece of frame.pieces()) {
      first ??= piece[0];
      last = piece[piece.length - 1];
    }
    return (first as number) + 3 * last;
  }),
  frames("as fresh bytes", (frame) => {
    const bytes = frame.toBytes();
    return bytes[0] + 3 * bytes[FRAME_BYTES - 1];
  }),
  ...Object.entries(builds).map(([name, build]) =>
    row({
      name: `Chunk, ${name}, then toArray`,
      size: SIZE,
      input: indexes,
      ...contenders((contender, values: number[]) =>
        libraries[contender].toArray(build(libraries[contender], values)),
      ),
      answer: whole,
    }),
  ),
  reading("Chunk, random get after 100k appends", builds["100k appends"], sumByIndex),
  reading("Chunk, iteration after 100k appends", builds["100k appends"], hashInOrder),
];
