import { createRequire } from "node:module";
import { argsort, sortByCachedKey, toSortedByCachedKey, trySortByCachedKey } from "@x/cached-key";
import { collation } from "@x/collation";
import { selectNthByKey } from "@x/core-kernels";
import { kLargestByKey, sortedSliceByKey } from "@x/partial-sort";
import {
  arrayOf,
  assertSame,
  cities,
  films,
  integers,
  naturalOrder,
  orders,
  picks,
  sortedPositions,
} from "@x/testkit";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";

const itself = (x) => x;

/** Seeded strings of up to five of `parts`. */
function strings(parts, n, seed = 1) {
  const all = picks(parts, 5 * n, seed);
  return integers("random", n, seed).map((x, i) => all.slice(5 * i, 5 * i + (x % 6)).join(""));
}

function assertCollates(keys, locale, options, order = {}) {
  const collate = new Intl.Collator(locale, options).compare;
  const compare = (a, b) => (typeof a === "string" && typeof b === "string" ? collate : naturalOrder)(a, b);
  const ours = argsort(keys, itself, { ...order, compare: collation(locale, options) });
  assertSame(ours, sortedPositions(keys, { ...order, compare }));
}

const traps = [
  ["cs", "c h ch Ch CH d i č a"],
  ["da", "a aa Aa å z æ ø b A"],
  ["de", "s ss ß t ä ae a A æ f"],
  ["de-u-co-phonebk", "ä ae af a ö oe ü ue Ü z"],
  ["tr", "i I ı İ j h î"],
  ["th", "เ ก แ ข า ่ ้ โ ๆ"],
  ["ja", "か カ が ｶ ー あ ぁ ゝ 亜 一"],
  ["en", "e é e\u0301 \u0301 \u0323 ẹ E f Å A\u030a"],
  ["en", "a b \0 \u00ad \u200d - _ . , \t 😀 \ud83d"],
  ["fr-CA", "cote côte coté côté e é o ô"],
  ["en", "0 00 1 9 10 ٣ ३ ０ ² ½ a . -"],
  ["zh", arrayOf(600, (i) => String.fromCharCode(0x4e00 + 7 * i)).join(" ")],
];
const options = [
  {},
  { numeric: true },
  { sensitivity: "base" },
  { sensitivity: "accent" },
  { sensitivity: "case" },
  { caseFirst: "upper" },
  { caseFirst: "lower", numeric: true },
  { ignorePunctuation: true },
  { usage: "search" },
  { collation: "emoji", localeMatcher: "lookup" },
];

describe.each(traps)("%s, on strings of %j", (locale, parts) => {
  test.each(options)("with %j", (option) => {
    for (const n of [255, 256, 1500]) assertCollates(strings(parts.split(" "), n, n), locale, option);
  });
});

test.each(["en", "cs", "sv"])("the cities, in %s", (locale) => {
  assertCollates(
    cities().map((city) => city.name),
    locale,
  );
});

test("long keys, and long numbers", () => {
  const keys = integers("random", 500).map(
    (x) => `${["x", "7", "0"][x % 3].repeat(250 + (x % 11))}${x % 13}`,
  );
  for (const numeric of [false, true]) assertCollates(keys, "en", { numeric });
});

test.each(orders)("missing keys and keys that are no strings, with %j", (order) => {
  assertCollates(
    [...strings(["a", "B", "ä"], 300), null, NaN, undefined, new Date(NaN), ""],
    "de",
    {},
    order,
  );
  assertCollates(
    films().map((film) => film.Title),
    "en",
    { numeric: true },
    order,
  );
  assertCollates([...strings(["1", "t"], 300), true, 1n, [1]], "en", {}, order);
});

test("ties go to the next level, in a sort, a page, a top-k and a selection", () => {
  const rows = strings(["a", "A", "á", "b"], 5000).map((name, id) => ({ name, id }));
  const base = new Intl.Collator("en", { sensitivity: "base" }).compare;
  const expected = rows.toSorted((a, b) => base(a.name, b.name) || b.id - a.id);
  const levels = [
    { key: (row) => row.name, compare: collation("en", { sensitivity: "base" }) },
    (row) => -row.id,
  ];
  assertSame(toSortedByCachedKey(rows, levels), expected);
  assertSame(trySortByCachedKey([...rows], levels).value, expected);
  for (const from of [0, 2500])
    assertSame(sortedSliceByKey(rows, from, from + 50, levels), expected.slice(from, from + 50));
  assertSame(kLargestByKey(rows, 20, levels), expected.slice(-20).reverse());
  expect(selectNthByKey([...rows], 777, levels)).toBe(expected[777]);
});

test("it is an ordinary comparator, and refuses what the collator refuses", () => {
  const { compare } = new Intl.Collator("sv");
  const values = ["z", "ä", "10", "9"];
  for (const a of values) for (const b of values) expect(collation("sv")(a, b)).toBe(compare(a, b));
  expect([collation("sv")(9, 10), collation("sv")(null, "a")]).toEqual([-1, 1]);
  expect(() => collation("not a locale")).toThrow(RangeError);
  expect(() => collation("en", { sensitivity: "some" })).toThrow(RangeError);
});

const require = createRequire(import.meta.url);

test.runIf(!inject("isLite")).each([
  ["one build", collation, sortByCachedKey],
  ["two builds", require("@x/collation").collation, sortByCachedKey],
  ["the other two", collation, require("@x/cached-key").sortByCachedKey],
  ["a try form", collation, trySortByCachedKey],
])("a sort calls the collator about once per key, with %s", (_name, make, sort) => {
  let calls = 0;
  const { get } = Object.getOwnPropertyDescriptor(Intl.Collator.prototype, "compare");
  const spy = vi.spyOn(Intl.Collator.prototype, "compare", "get").mockImplementation(function () {
    const compare = get.call(this);
    return (a, b) => ++calls && compare(a, b);
  });
  onTestFinished(() => spy.mockRestore());
  const names = integers("random", 20_000).map((x) => `${["File", "été ", "img_"][x % 3]}${x % 99_999}`);
  sort(names, itself, { compare: make("fr", { numeric: true }) });
  expect(calls).toSatisfy((count) => count > 15_000 && count < 22_000);
});
