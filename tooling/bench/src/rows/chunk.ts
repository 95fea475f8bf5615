import { randomArray } from "../inputs.js";
import { type Row, row, whole } from "../row.js";
import {
  EDITORS,
  HISTORY_SIZE,
  historyOf,
  type Library,
  libraries,
  readAll,
  type Sequence,
  VERSIONS,
} from "../sequences.js";
import { frameRows } from "./frames.js";

type Work = (library: Library<Sequence>, values: number[]) => Sequence;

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

function contenders<I, O>(
  run: (name: string, input: I) => O,
  names = Object.keys(libraries),
): Pick<Row<I, O>, "ours" | "peers"> {
  const { ours, ...peers } = Object.fromEntries(
    ["ours", ...names].map((name) => [name, (input: I) => run(name, input)]),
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
    changesInput: true,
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

export const rows: Row[] = [
  ...frameRows,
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
  row({
    name: "Chunk, 10k edits of 50k elements, at random",
    size: HISTORY_SIZE,
    input: indexes,
    ...contenders(
      (contender, values: number[]) =>
        historyOf(libraries[contender], values, values.length / 5).at(-1) as Sequence,
      EDITORS,
    ),
    answer: (last) => [...last],
  }),
  ...EDITORS.map((peer) =>
    row({
      name: `Chunk, 500 versions of 50k elements, get all of each, beside ${peer}`,
      size: HISTORY_SIZE,
      changesInput: true,
      input: (n, seed, contender) => ({
        n,
        versions: historyOf(libraries[contender] ?? libraries.ours, indexes(n, seed), VERSIONS),
      }),
      ...contenders(
        (contender, { n, versions }: { n: number; versions: Sequence[] }) =>
          readAll(libraries[contender], versions, n),
        [peer],
      ),
      answer: (sum) => [sum],
    }),
  ),
];
