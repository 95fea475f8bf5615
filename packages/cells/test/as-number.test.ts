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
    ["", "  ", "\u200b", "n/a", "-", "#VALUE!", "NaN", "$ -", null, undefined, NaN, new Date(NaN)],
    null,
  ],
  ["en", ["9007199254740993", "9,007,199,254,740,993.00", 2n ** 53n + 1n], 2n ** 53n + 1n],
  ["en", ["9007199254740992", 2 ** 53], 2 ** 53],
  ["en", [`-${"9".repeat(400)}`], 1n - 10n ** 400n],
  ["en", ["1e21"], 1e21],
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
    "5-",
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
    "#DIV/0!",
    "10²",
    "2024-03-04",
  ].map((cell) => ["en", cell]),
  ...["1.5", "1,234.5", "0.123"].map((cell) => ["de", cell]),
  ["fr", "1.5"],
  ["fr", "12 34"],
])("in %s, %j is an error that quotes it", (locale, cell) => {
  const read = () => asNumber(undefined, locale)(cell);
  expect(read).toThrow(RangeError);
  expect(read).toThrow(`the locale, or a key that cleans the cell), got "${cell}"`);
});

test.each("en-US en-IN de de-CH fr es pt-BR ru sv pl cs tr ja he ar-EG fa bn mr".split(" "))(
  "reads what Intl writes in %s",
  (locale) => {
    const read = asNumber(undefined, locale);
    const plain = new Intl.NumberFormat(locale, { maximumFractionDigits: 2 });
    const money = new Intl.NumberFormat(locale, {
      style: "currency",
      currency: "USD",
      currencySign: "accounting",
      currencyDisplay: "narrowSymbol",
    });
    const percent = new Intl.NumberFormat(locale, {
      style: "unit",
      unit: "percent",
      unitDisplay: "narrow",
      maximumFractionDigits: 2,
    });
    check(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), (cents) => {
        for (const format of [plain, money, percent])
          expect(read(format.format(cents / 100))).toBe(cents / 100);
      }),
      50,
    );
  },
);

test("the default locale needs no Intl", () => {
  vi.stubGlobal("Intl", undefined);
  const number = asNumber()("1,234");
  vi.unstubAllGlobals();
  expect(number).toBe(1234);
});

test("a very long cell is refused, or read if it is only padded", () => {
  for (const part of ["1", "1,", "111,", "(1", "1 "])
    expect(() => asNumber()(`${part.repeat(1e6)}x`)).toThrow(RangeError);
  expect(asNumber()(`${" ".repeat(1e6)}$${" ".repeat(1e6)}5`)).toBe(5);
});

test.each([
  [() => asNumber()(true), TypeError],
  [() => asNumber()(new Date(0)), TypeError],
  [() => asNumber(-5), TypeError],
  [() => asNumber("a", 5), TypeError],
  [() => asNumber("a", "zz"), RangeError],
])("refuses %s", (call, kind) => expect(call).toThrow(kind));
