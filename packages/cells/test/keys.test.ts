import { asListed, asNumber, asText, atPath } from "@x/cells";
import { expect, test } from "vitest";

const BLANKS = [null, undefined, NaN, new Date(NaN), "", " \t\u00a0"];

test("every key gives null for every blank", () => {
  for (const key of [atPath("a"), asText("a"), asListed("a", BLANKS)])
    expect([...BLANKS.map((a) => ({ a })), {}, null].map(key)).toEqual(
      new Array(BLANKS.length + 2).fill(null),
    );
});

test("a path leads through objects and arrays, and a list may hold dots", () => {
  const row = { engine: { cyl: 0, name: " V8" }, tags: [false], "a.b": { c: "1,200" } };
  const paths = ["engine.cyl", "engine.name", "tags.0", ["tags", 0], ["a.b", "c"], "a.b.c", "engine.cyl.x.y"];
  expect(paths.map((path) => atPath(path)(row))).toEqual([0, " V8", false, false, "1,200", null, null]);
  expect(atPath([Symbol.iterator])([])).toBe([].values);
  expect(asNumber(atPath(["a.b", "c"]))(row)).toBe(1200);
  for (const path of ["tags[0]", 5, undefined, [null]]) expect(() => atPath(path)).toThrow(/^path must/);
  expect(() => asText("engine.cyl")(row)).toThrow(/atPath/);
});

test("where a path finds nothing, it is the name of a property", () => {
  const rows = [
    { "unit.price": 3 },
    { "unit.price": 3, unit: "kg" },
    { "unit.price": 3, unit: { price: 0 } },
    {},
    null,
  ];
  expect(rows.map(atPath("unit.price"))).toEqual([3, 3, 0, null, null]);
  expect(atPath(["unit", "price"])(rows[0])).toBeNull();
});

test("text is trimmed, and an object needs a text of its own", () => {
  const cells = [" a b ", 5, 5n, true, new Date(0), ["a", "b"], [], new URL("https://example.com")];
  expect(cells.map(asText())).toEqual([
    "a b",
    "5",
    "5",
    "true",
    "1970-01-01T00:00:00.000Z",
    "a,b",
    null,
    "https://example.com/",
  ]);
  for (const cell of [{}, Object.create(null), [{}], asText])
    expect(() => asText()(cell)).toThrow(/^a cell must/);
});

test("a listed value is matched exactly first, and the first of equal ones wins", () => {
  const object = {};
  const values = ["low", "LOW", " Straße", 2, "2", true, new Date(5), object, "low", 0];
  const key = asListed(undefined, values);
  values.length = 0;
  const cells = [
    "low",
    "LOW",
    "Low ",
    "STRASSE",
    2,
    2n,
    "2",
    " 2",
    "TRUE",
    new Date(5),
    object,
    -0,
    {},
    5,
    "other",
  ];
  expect(cells.map(key)).toEqual([0, 1, 0, 2, 3, 3, 4, 3, 5, 6, 7, 9, 10, 10, 10]);
  expect([1, 2n, 3].map(asListed(undefined, ["1", "2"]))).toEqual([0, 1, 2]);
  for (const n of [32, 33])
    expect(
      ["7", " 8"].map(
        asListed(
          undefined,
          Array.from({ length: n }, (_, i) => `${i}`),
        ),
      ),
    ).toEqual([7, 8]);
  expect(asListed(undefined, [])("a")).toBe(0);
  expect(() => asListed("a")).toThrow(/^values must/);
});
