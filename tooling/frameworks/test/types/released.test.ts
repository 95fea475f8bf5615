// Every call that compiles with the last release compiles now, and has the same type.
import { RELEASES, sourcesAt } from "@x/testkit/releases";
import { expect, test } from "vitest";
import { callOf, MAKERS, PREAMBLE, READERS, REPEATS, SORTS } from "./calls.js";
import { compile, compilers } from "./compiler.js";

const major = "compare: (a, b) => a.major - b.major";
const byText = "compare: (a, b) => a.localeCompare(b)";

/** Keys and an order, by the array that they sort. */
const INFERRED = {
  rows: [
    '"price"',
    '"note", { missing: "first" }',
    '"at", maybe',
    '"name", undefined',
    `"version", { ${major} }`,
    '"version", { compare: byMajor }',
    '"name", { compare: collator.compare }',
    '"name", { compare: collation() }',
    '"id", { compare }',
    '"id", { compare: undefined }',
    "(row) => row.id",
    "(row: Row) => [row.id, row.name]",
    "async (row) => row.id",
    `async (row) => row.version, { ${major} }`,
    `(row) => row.version, { ${major} }`,
    `(row) => row.kind, { ${byText} }`,
    "(row) => row.id, { compare: (a: number | bigint, b: number | bigint) => Number(a) - Number(b) }",
    "(row) => [row.id], { compare: (a, b) => a[0] - b[0] }",
    "keyOrName",
    'keyOrName, { missing: "last" }',
    'flag ? "id" : "name"',
    'flag ? "id" : (row) => row.name, {}',
    "untyped",
    "untyped, untyped",
    "untyped, { compare: collator.compare }",
    "(row) => untyped, { compare: (a, b) => a.x - b.x }",
    'atPath("a.b")',
    'atPath<Version>("a.b"), { compare: (a, b) => a.major - b.major }',
    'asNumber("price")',
    `asText((row: Row) => row.id), { ${byText} }`,
    "[]",
    "levels",
    "[text].map((id) => ({ key: atPath(id), descending: flag }))",
    'state, { compare: collator.compare, missing: "first" }',
    '["id", { key: "name", descending: true }, (row) => row.at]',
    '[{ key: "name", descending: true }, "id"] as const',
    `[{ key: "version", ${major} }, { key: (row) => row.kind, ${byText} }, "id", { key: "name", ${byText} }]`,
    `["id", "id", "id", "id", { key: "version", compare: byMajor }, { key: (row) => row.id }]`,
    `[{ key: async (row) => row.version, ${major} }, async (row) => row.id]`,
    "[{ key: (row) => row.id, compare: (a, b) => a - b }, { key: (row) => row.kind }], { compare: collator.compare }",
    '["name"], { compare: (a: string | null, b: string | null) => +(a === b) }',
    '["name"], { compare: (a, b) => (typeof a === "string" ? a.length : 0) }',
    '[flag ? { key: "name", compare: collator.compare } : { key: "id" }]',
    '[...levels, "id"]',
    '["id", ...state]',
    "[text].map((id) => ({ key: atPath(id), descending: flag, compare: collation() }))",
    "undefined, { compare: (a, b) => a.id - b.id }",
    "undefined, { compare: (a: Row, b: Row) => a.id - b.id }",
  ],
  cells: [
    "(row) => Number(row[0]), { compare: (a, b) => a - b }",
    "[{ key: (row) => row.length, compare: (a, b) => a - b }, { key: (row) => +row[0], compare: (a, b) => a - b }]",
    '"length"',
    "undefined",
    "undefined, { descending: true }",
  ],
  records: [
    `(row) => String(row.a), { ${byText} }`,
    "text, { compare: collator.compare }",
    "[{ key: text, compare: collator.compare }]",
  ],
  mixed: ['"note"', '["id", "at"]', `"note", { ${byText} }`],
};

/** Type arguments, and then keys and an order. */
const SPELLED = [
  ["", '"id"'],
  ["", '"name", { compare: collator.compare }'],
  ["", '["name"], { compare: collator.compare }'],
  ["", "(row) => row.id"],
  ["", "undefined, { compare: (a, b) => a.id - b.id }"],
  ["number", "(row) => row.id"],
  ["number", '"id", {}'],
  ["number", "(row) => row.id, { compare: (a, b) => a - b }"],
  ["number", '["name"], { compare: collator.compare }'],
  ["Version | null", `(row) => row.version, { ${major} }`],
  ['"id"', '"id"'],
  ['"version"', `"version", { ${major} }`],
  ['unknown, "version"', `"version", { ${major} }`],
  [
    "number, string, unknown, unknown",
    `[{ key: (row) => row.id, compare: (a, b) => a - b }, { key: (row) => row.name, ${byText} }]`,
  ],
  ["number, number, unknown, unknown", "[(row) => row.name], { compare: collator.compare }"],
  ['unknown, unknown, unknown, unknown, "version"', `[{ key: "version", ${major} }]`],
  [
    'unknown, unknown, unknown, string, "id", "id", "name", unknown',
    `["id", "id", { key: "name", ${byText} }, { key: (row) => row.name, ${byText} }], {}`,
  ],
];

/** The parameters of a generic function, keys and an order made of them, and perhaps type arguments. */
const GENERIC = [
  ["key: (item: T) => K, compare: (a: K, b: K) => number", "key, { compare }"],
  ["key: (item: T) => K, compare: (a: K, b: K) => number", "key, { compare }", "K"],
  ["key: (item: T) => K, compare: (a: K, b: K) => number", `[{ key, compare }, { key, ${major} }]`],
  ["key: Key<T, K>", `key, { ${major} }`],
  ["key: Key<T, K>", `key, { ${major} }`, "K"],
  ["key: Key<T, K>", "key", "K"],
  ["key: Key<T, K>, order: CustomOrder<K>", "key, order"],
  ["key: Key<T, S>, order?: KeyOrder<S>", "key, order"],
  ["key: Key<T, S>", "key"],
  ["key: Key<T, number>", "key", ""],
  ["key: F", "key, { compare: (a, b) => a - b }"],
  ["key: F", "[{ key, compare: (a, b) => a - b }]"],
  ["key: KeyName<T>", "key"],
  ["key: KeyName<T, number>", "key, {}"],
  ["key: KeyName<T> | Key<T>", "[key, { key }]"],
  ["list: Level<T>[]", "list"],
  ["list: NamedLevel<T>[], order: Order", "list, order"],
];

const OTHERS = [
  'rows.sort(comparing(["id", { key: "version", compare: (a, b) => a.major - b.major }]));',
  'rows.sort(comparing("name", { compare: collator.compare }));',
  "rows.sort(comparing((row) => row.id));",
  '{ const list: import("@x/partial-sort").Shortlist<Row> = shortlist(3, "name", { compare: collator.compare }); }',
  '{ const list: import("@x/partial-sort").Shortlist<number> = shortlist(3, undefined, { descending: true }); }',
  "shortlist(3);",
  "shortlist<number>(3);",
  "argsort([1]);",
  "rank<string>([text]);",
  'lowerBoundByKey(rows, new Date(), "at");',
  'lowerBoundByKey(rows, ["a"], ["name", "at"]);',
  "lowerBoundByKey(rows, text, (row) => row.kind);",
  "lowerBoundByKey(rows, null, (row) => row.id);",
  "lowerBoundByKey(rows, [1, text], (row) => [row.id, row.name]);",
  "lowerBoundByKey(rows, untyped as number | bigint, (row) => row.id);",
  `lowerBoundByKey(rows, { major: 1 }, "version", { ${major} });`,
  `lowerBoundByKey(rows, { major: 1 }, (row) => row.version, { ${major} });`,
  'lowerBoundByKey<Row[], "at">(rows, new Date(), "at");',
  "lowerBoundByKey<string[][], number>(cells, 5, (row) => row.length, { compare: (a, b) => a - b });",
  "lowerBoundByKey(untyped as Record<string, number>[], untyped as unknown, text);",
  'lowerBoundByKey(rows, keysOf(rows[0], "note"), "note");',
  "lowerBoundByKey(rows, keysOf(rows[0], state), state);",
  "(<T, S extends Sortable>(v: T[], target: S, key: Key<T, S>) => lowerBoundByKey(v, target, key));",
  "keysOf<string[], number>(cells[0], (row) => row.length);",
  ...["0.5", "[0.5]", "[0.5] as const", "untyped"].flatMap((p) => [
    `quantile([1], ${p});`,
    `weightedQuantile([1], ${p}, [1], {});`,
    `quantileByKey(rows, ${p}, "id");`,
    `quantileByKey<Row>(rows, ${p}, "id");`,
  ]),
  "untyped as ReturnType<typeof quantile | typeof quantileByKey | typeof weightedQuantile | typeof median>;",
  "[[1]].map(median);",
  "median([1], undefined);",
  'atPath("a");',
  "take([1], [0], undefined);",
  "take([1], [0], new Int8Array(1));",
  "{ const sort: (v: Row[], key: Key<Row>, order?: Order) => Row[] = toSortedByCachedKey; }",
  "{ const sort: (v: Row[], key: Key<Row>) => Row[] = sortByCachedKey; }",
  "Chunk.of(1, null).filter((x) => x !== null);",
  "Chunk.of<number | string>(1, text).find((x): x is string => x === text);",
  "Chunk.of<number | string>(1, text).filter<string>((x): x is string => x === text);",
];

/** The functions whose signatures differ most get every form of arguments. The others share them out. */
const TRIED_IN_FULL = /^(toSortedByCachedKey|lowerBoundByKey|shortlist|keysOf)$/;

const lines = [...SORTS, ...REPEATS, ...MAKERS, ...READERS]
  .flatMap((f, turn) =>
    [
      ...Object.entries(INFERRED).flatMap(([array, list]) => list.map((args) => callOf(f, args, { array }))),
      ...SPELLED.map(([spelled, args]) => callOf(f, args, { spelled })),
      ...GENERIC.map(
        ([parameters, args, spelled]) =>
          `{ function f<T, K extends Version, S extends Sortable, F extends (item: T) => number>(v: T[], ${parameters}) { ${callOf(f, args, { array: "v", spelled })} } }`,
      ),
    ].filter((_line, i) => TRIED_IN_FULL.test(f.name) || (i + turn) % 8 === 0),
  )
  .concat(OTHERS);

test.each(Object.keys(compilers))("with the %s TypeScript", (which) => {
  const ts = compilers[which];
  // The oldest is the slower, and gets a third of the generated lines.
  const tried = lines.filter((line, i) => which === "current" || i % 3 === 0 || OTHERS.includes(line));
  const released = compile(ts, PREAMBLE, tried, sourcesAt(RELEASES.at(-1), "packages")).results;
  const valid = released.filter(({ errors }) => !errors.length);
  const now = compile(
    ts,
    PREAMBLE,
    valid.map(({ line }) => line),
  ).results;
  expect(valid.length).toBeGreaterThan(tried.length / 2);
  expect(valid.map(({ line }) => line)).toEqual(expect.arrayContaining(OTHERS));
  const changed = now.flatMap(({ line, errors, type }, i) =>
    errors.length || type !== valid[i].type
      ? `${line} ${errors[0] ?? `is ${type}, and was ${valid[i].type}`}`
      : [],
  );
  expect(changed).toEqual([]);
});
