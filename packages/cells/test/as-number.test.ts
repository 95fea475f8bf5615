import { asNumber } from "@x/cells";
import { check } from "@x/testkit";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

test.each([
  [
    "en",
    [
      "1234.5",
      " 1,234.50 ",
      "+1,234.5",
      "$1,234.50",
      "US$ 1,234.5",
      "1,234.5%",
      "1.2345e3",
      "12345E-1",
      "\ufeff1234.5\u00a0",
      "１２３４.５",
    ],
    1234.5,
  ],
  [
    "en",
    [
      "-0.5",
      "−.5",
      "–0.50",
      "(0.5)",
      "($0.50)",
      "$ (0.50)",
      "-$.5",
      "$-0.5",
      "- 0.5 €",
      "(0.5%)",
      "\u200e-0.5",
    ],
    -0.5,
  ],
  ["en", ["7", "007", "7.", "7 kr", "%7"], 7],
  [
    "en",
    [
      "",
      "  ",
      "\u200b",
      "n/a",
      "-",
      "#VALUE!",
      "NaN",
      "#DIV/0!",
      "#ДЕЛ/0!",
      "Err:502",
      "0000-00-00",
      "info",
      "% -",
      "n -",
      null,
      undefined,
      NaN,
      new Date(NaN),
    ],
    null,
  ],
  ["en", ["9007199254740993", "9,007,199,254,740,993.00", 2n ** 53n + 1n], 2n ** 53n + 1n],
  ["en", ["9007199254740992", 2 ** 53], 2 ** 53],
  ["en", [`-${"9".repeat(400)}`], 1n - 10n ** 400n],
  ["en", ["1e21"], 1e21],
  ["en", ["inf", "+INFINITY", "∞", "$∞"], Infinity],
  ["en", ["-Infinity", "-inf", "(∞)"], -Infinity],
  ["en", [" $ - ", "-   €", "$—", "USD -"], 0],
  ["en", ["12.50-", "－１２．５", "$12.5-", "12.5- €", "（12.5）"], -12.5],
  ["en", ["EUR 5", "5 USD", "kr.5", "F CFA 5"], 5],
  ["en-NL", ["€1,234", "1.234"], 1234],
  ["de-AT", ["€ 1.234,50", "1 234,5", "€ 1 234,50"], 1234.5],
  ["de", ["1.299,- €", "1.299,–", "€ 1299,--", "1.299,—"], 1299],
  ["de", ["-1.299,- €", "1.299,00-"], -1299],
  ["de-CH", ["CHF 12.–", "12.-"], 12],
  ["id", ["Rp 1.500", "Rp1.500,00"], 1500],
  ["en-ZM", ["K5"], 5],
  ["de", ["1234,5", "1.234,50 €"], 1234.5],
  ["de", ["1.234"], 1234],
  ["fr", ["1 234,5", "1\u00a0234,5", "1\u202f234,5 %"], 1234.5],
  ["de-CH", ["1'234.5", "CHF 1’234.50"], 1234.5],
  ["en-IN", ["₹12,34,567", "1,234,567"], 1_234_567],
  ["ar-EG", ["١٬٢٣٤٫٥", "1,234.5"], 1234.5],
])("in %s, %o are %o", (locale, cells, expected) => {
  for (const cell of cells) expect(asNumber(undefined, locale)(cell), cell).toBe(expected);
});

test.each([
  ...[
    "1,5",
    "1.2K",
    "99¢",
    "￠99",
    "5\0",
    "5 M€",
    "12 kg",
    "1,23",
    "1,2345",
    "0,123",
    "12,34,567",
    "1 234",
    "1.2.3",
    "1.234,5",
    "0x10",
    "1_000",
    "5+",
    "-5-",
    "5 ABC",
    "5 usd",
    "$5 USD",
    "inf 5",
    "--5",
    "(-5)",
    "(5",
    "$5%",
    "1/2",
    "3-4",
    "<5",
    "1e",
    "1e999",
    "#5",
    "10²",
    "2024-03-04",
  ].map((cell) => ["en", cell]),
  ...["1.5", "1,234.5", "0.123"].map((cell) => ["de", cell]),
  ["en-ZM", "1.2K"],
  ["fr", "1.5"],
  ["fr", "12 34"],
])("in %s, %j is an error that quotes it", (locale, cell) => {
  const read = () => asNumber(undefined, locale)(cell);
  expect(read).toThrow(RangeError);
  expect(read).toThrow(`clean the cell in a key), got "${cell}"`);
});

const SIZES = { B: 1, kB: 1e3, MB: 1e6, Mb: 125_000, m3: 7, "%": 0.01 };

test.each([
  ["1.5 MB", 1_500_000],
  ["1.1kB", 1100],
  ["2 KB", 2000],
  ["8 Mb", 1e6],
  ["(1,000 b)", -1000],
  ["1e3 B", 1000],
  ["2 m3", 14],
  ["50%", 0.5],
  ["12", 12],
  ["$12", 12],
  ["kB", null],
])("with units, %j is %d", (cell, expected) => expect(asNumber(undefined, "en", SIZES)(cell)).toBe(expected));

test.each([
  ["1,5", [], ["the locale"]],
  ["1,5", ["en"], []],
  ["1.5", ["de"], []],
  ...["5 kg", "99¢", "$1.2M"].map((cell) => [cell, [], ["units"]]),
  ...["1.234,5", "1 234", "12,34,567"].map((cell) => [cell, [], ["the locale"]]),
  ...["Rs 5", "~5", "~5 kg", "3-4", "1.2.3", "1e999"].map((cell) => [cell, [], []]),
  ["5 mW", ["en", { MW: 1e6, W: 1 }], []],
  ...["5 kg", "5 mb", "kB 5", "5 constructor"].map((cell) => [cell, ["en", SIZES], []]),
])("the advice for %j, given %j, names %j", (cell, args, expected) => {
  const read = () => asNumber(undefined, ...args)(cell);
  expect(read).toThrow(RangeError);
  for (const word of ["the locale", "units"])
    (expected.includes(word) ? expect(read) : expect(read).not).toThrow(word);
});

test.each([
  ["9 ms", "en", { ms: 1e-3, s: 1 }, 0.009],
  ["4.35 cm", "en", { cm: 0.01 }, 0.0435],
  ["1.1 Y", "en", { Y: 1e24 }, 1.1e24],
  ["5 mw", "en", { MW: 1e6, W: 1 }, 5e6],
  ["$1.2M", "en", { M: 1e6 }, 1_200_000],
  ["(5k€)", "en", { k: 1e3 }, -5000],
  ["1,2 Mio. €", "de", { "Mio.": 1e6 }, 1_200_000],
  ["99¢", "en", { "¢": 0.01 }, 0.99],
])("%j in %s, with the units %j, is %d", (cell, locale, units, expected) =>
  expect(asNumber(undefined, locale, units)(cell)).toBe(expected),
);

test("any decimal gives the double that the engine reads", () => {
  const digits = (max) => fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength: max });
  const read = asNumber();
  const property = fc.property(
    digits(12),
    digits(12),
    fc.integer({ min: -30, max: 30 }),
    (whole, fraction, exponent) => {
      for (const text of [`${whole}.${fraction}`, `-${whole}.${fraction}e${exponent}`])
        expect(read(text), text).toBe(Number(text));
    },
  );
  check(property, 3000);
});

test("the default locale needs no Intl", () => {
  vi.stubGlobal("Intl", undefined);
  const number = asNumber()("US$ 1,234");
  vi.unstubAllGlobals();
  expect(number).toBe(1234);
});

test.each([
  [() => asNumber()(true), TypeError],
  [() => asNumber()(new Date(0)), TypeError],
  [() => asNumber(-5), TypeError],
  [() => asNumber("a", 5), TypeError],
  [() => asNumber("a", "zz"), RangeError],
  [() => asNumber("a", "zh-u-nu-hanidec"), /^locale must be one with decimal digits/],
  ...[null, "kB", new Map(), { kB: "1000" }, { kB: NaN }].map((units) => [
    () => asNumber("a", "en", units),
    /^units/,
  ]),
])("refuses %s", (call, kind) => expect(call).toThrow(kind));
