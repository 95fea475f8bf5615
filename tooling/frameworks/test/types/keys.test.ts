// What the author of a table component writes, what the compiler says to a mistake, and what an editor shows.
import { describe, expect, test } from "vitest";
import { ASYNC_REPEATS, callOf, MAKERS, PREAMBLE, READERS, REPEATS, SORTS } from "./calls.js";
import { compile, compilers } from "./compiler.js";

const WITH_LEVELS = [...SORTS, ...REPEATS, ...ASYNC_REPEATS, ...MAKERS];
/** These take the type of their items from a type argument. */
const call = (f, args, array = "rows") =>
  callOf(f, args, { array, spelled: MAKERS.includes(f) ? "" : undefined });
const isFunction = ({ name }) => !name.startsWith("$");
const generic = (constraint, parameters, f, args) =>
  `{ function f<T extends ${constraint}, K extends keyof T>(v: T[], ${parameters}) { ${call(f, args, "v")} } }`;

const valid = [
  ...[...SORTS, ...REPEATS, ...MAKERS].flatMap((f) =>
    [
      '"at", maybe',
      "keyOrName",
      'flag ? "id" : (row) => row.name',
      "(row) => row.version, { compare: (a, b) => a.major - b.major }",
      '"name", { compare: collation() }',
      'atPath("a.b")',
      'asNumber("price")',
      'state, { compare: collator.compare, missing: "first" }',
      '[...levels, { key: "version", compare: byMajor }]',
      "[text].map((id) => ({ key: atPath(id), descending: flag }))",
    ].map((args) => call(f, args)),
  ),
  "lowerBoundByKey(rows, text, (row) => row.kind);",
  "lowerBoundByKey(rows, untyped as number | bigint | null, (row) => row.id);",
  "lowerBoundByKey(rows, keysOf(rows[0], state), state, { compare: collator.compare });",
  "(<T, S extends Sortable>(v: T[], target: S, key: (item: T) => S) => lowerBoundByKey(v, target, key));",
  ...[...WITH_LEVELS, ...READERS].flatMap((f) => [
    generic("unknown", "key: keyof T", f, "key"),
    generic("{ id: number }", "", f, '"id"'),
    call(f, "0", "cells"),
    call(f, "tag", "tagged"),
    call(f, '"note"', "mixed"),
  ]),
  ...WITH_LEVELS.map((f) => generic("unknown", "key: keyof T", f, "[{ key, descending: flag }]")),
  ...[...SORTS, ...REPEATS, ...ASYNC_REPEATS]
    .filter(isFunction)
    .flatMap((f) => [
      generic(
        "unknown",
        "key: K, compare: (a: Awaited<T[K]> | T[K], b: Awaited<T[K]> | T[K]) => number",
        f,
        "[{ key, compare }], { compare }",
      ),
      generic("{ id: number }", "", f, '"id", { compare: (a, b) => a - b }'),
      call(
        f,
        "[{ key: 1, compare: (a, b) => a - b }, { key: 0, compare: (a, b) => a.localeCompare(b) }]",
        "pairs",
      ),
      call(f, "column, { compare: (a, b) => a.localeCompare(b) }", "cells"),
    ]),
  "(<T, K extends keyof T>(v: T[], key: K, compare: (a: T[K], b: T[K]) => number) => toSortedByCachedKey(v, key, { compare }));",
  "(<T, K extends keyof T>(v: T[], key: K) => [lowerBoundByKey(v, v[0][key], key), upperBoundByKey(v, keysOf(v[0], key), key)]);",
  '(<T extends { id: number }>(v: T[]) => [binarySearchByKey(v, 5, "id"), v.sort(comparing("id"))]);',
];

/** A line with one mistake, and what the message must say. */
const mistakes = [
  ...[...WITH_LEVELS, ...READERS].map((f) => [call(f, '"prcie"'), /"prcie"/]),
  ...WITH_LEVELS.flatMap((f) => [
    [call(f, '"prcie", {}'), /"prcie"/],
    [call(f, '["id", { key: "prcie" }]'), /"prcie".*Did you mean '"price"'/s],
    [call(f, '[{ key: "price", desc: true }]'), /'desc' does not exist/],
    [call(f, '"price", { missing: "end" }'), /"end".*"first" \| "last"/],
    [call(f, '[{ key: "price", missing: "end" }]'), /"end".*"first" \| "last"/],
  ]),
  ...[...SORTS, ...MAKERS].flatMap((f) => [
    [call(f, "(a: Row, b: Row) => a.id - b.id"), /'\(a: Row, b: Row\) => number' is not assignable/],
    [call(f, "[(row) => ({ id: row.id })]"), /'{ id: number; }' is not assignable to type '.*Sortable/],
  ]),
  [
    "toSortedByCachedKey(rows, (row) => row.id, { compare: collator.compare });",
    /'number' is not assignable to type 'string'/,
  ],
  ['kLargestByKey(rows, 3, "id", { descending: true });', /'descending' does not exist/],
  ["max([1], { descending: true });", /'descending' does not exist/],
  ['toSortedByCachedKey(rows, asNumber("prcie"));', /"prcie"/],
  ['toSortedByCachedKey(rows, ["id", { key: asDate("prcie"), descending: true }]);', /"prcie"/],
  ['lowerBoundByKey(rows, "5", (row) => row.id);', /type '("5"|string)' is not assignable/],
  ['quantile([1], 0.5, { method: "middle" });', /"middle"/],
  ['weightedQuantile([1], [0.5], [1], { method: "linear" });', /"linear"/],
  ['median([1], { method: "middle" });', /"middle"/],
  ["atPath(5);", /'Path'/],
  ['take([1], ["0"]);', /'string' is not assignable/],
  ["take([1], [0], 5);", /'5' is not assignable/],
];

const hovered = [...WITH_LEVELS, ...READERS]
  .filter(isFunction)
  .flatMap((f) => (f.name === "keysOf" ? ['"id"'] : ['"id"', '"id", {}']).map((args) => call(f, args)));

describe.each(Object.keys(compilers))("with the %s TypeScript", (which) => {
  const { results, hover } = compile(compilers[which], PREAMBLE, [
    ...hovered,
    ...valid,
    ...mistakes.map(([line]) => line),
  ]);

  test("names compile in generic code, and so do indexes and symbols", () => {
    expect(results.slice(0, -mistakes.length).filter(({ errors }) => errors.length)).toEqual([]);
  });

  test("a mistake gets one short error that names it", () => {
    const isClear = ([message, ...others], i) =>
      !others.length &&
      message?.length <= 400 &&
      !/overload|\$\d|unknown, unknown/.test(message) &&
      mistakes[i][1].test(message);
    expect(results.slice(-mistakes.length).filter(({ errors }, i) => !isClear(errors, i))).toEqual([]);
  });

  test("a hover explains each argument", () => {
    for (const [i, line] of hovered.entries()) {
      const { displayParts, documentation, tags } = hover(i);
      const explained = tags.filter(({ name }) => name === "param").map(({ text }) => text[0].text);
      const shown = displayParts.filter(({ kind }) => kind === "parameterName").map(({ text }) => text);
      expect(
        shown.filter((name) => !/^(item|index|a|b)$/.test(name)),
        line,
      ).toEqual(explained.filter((name) => !/^(item|index|a|b)$/.test(name)));
      expect(documentation.length, line).toBeGreaterThan(0);
    }
  });
});
