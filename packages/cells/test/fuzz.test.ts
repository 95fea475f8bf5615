import { asDate, asNumber, asTime } from "@x/cells";
import fc from "fast-check";
import { expect, test } from "vitest";

const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: 1, numRuns });
/** Text made of one choice from each list. A list is given with "|" between its choices. */
const joined = (...lists) =>
  fc.tuple(...lists.map((list) => fc.constantFrom(...list.split("|")))).map((parts) => parts.join(""));

const NUMBERS = joined(
  "|||(|-|+|−|- ",
  "|||$|US$ |kr.|kr |€ |CHF|%",
  "|||-|(",
  "0|7|007|1,234|1.234|1 234|1'234|12,34,567|٣|9007199254740993|",
  "||.|.5|,5|.00|٫٥",
  "|||e3|E-2",
  "|||%| €|zł| Ft",
  "|||)",
);
const DATES = joined(
  "|||Mon |Monday, |mon. ",
  "2024-03-04|2024/3/4|2024. 3. 4.|20240304|2024–03–04|4 Mar 2024|March 4th, 2024|4th of March 2024|04-MAR-2024|2024-Mar-04|04/03/2024|4.3.2024|2024-03|Mar. 2024|2024",
  "||T15|t1530|T15:30:07,25| 15:30|, 3:30 pm| at 3 P.M.| - 15:30| 09:05:07.125| 24:00|T03:30PM",
  "|||Z| z| UTC|gmt|+01| +0100|-05:00| -5| GMT+1| utc -0530| +0100 (Central European Time)",
);
const PIECES = [
  ..."0159 .,:-–+()[]/$%#∞٣eTZ",
  "Mar",
  "Mon",
  "pm",
  "UTC",
  "inf",
  "2024",
  "kB",
  "EUR",
  "\u200e",
  "\ud835",
  "\n",
  "__proto__",
];
const readers = [
  asNumber(),
  asNumber(undefined, "fr", { kB: 1e3 }),
  asDate(),
  asDate(undefined, "dmy", 1950),
  asTime(),
];

/** The value of a cell, or `undefined` for our own error. */
function outcomeOf(read, cell) {
  try {
    return read(cell);
  } catch (error) {
    if (error instanceof RangeError && error.message.startsWith("a cell must be")) return undefined;
    throw error;
  }
}

test("any text gives a value, a blank or our own error", () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join(""));
  const kinds = sample(texts, 6000).flatMap((cell) =>
    readers
      .map((read) => outcomeOf(read, cell))
      .map((value) => (Number.isNaN(value) ? cell : value === null ? "blank" : typeof value)),
  );
  expect([...new Set(kinds)].sort()).toEqual(["blank", "number", "undefined"]);
});

test.each([
  ...["en", "de", "fr", "de-CH", "en-IN", "ar-EG"].map((locale) => ["asNumber", locale, asNumber, NUMBERS]),
  ...[undefined, "dmy"].map((fields) => ["asDate", fields, asDate, DATES]),
])("%s, with %s, does not pass over a stray word or number", (_name, option, make, cells) => {
  const read = make(undefined, option);
  const valid = sample(cells, 4000).filter(
    (cell) => /\p{Nd}/u.test(cell) && outcomeOf(read, cell) !== undefined,
  );
  expect(valid.length).toBeGreaterThan(200);
  const strays = valid.flatMap((cell) =>
    ["foo", "K", "77"].flatMap((stray) => [
      [cell, `${cell} ${stray}`],
      [cell, `${stray} ${cell}`],
    ]),
  );
  expect(strays.filter(([, cell]) => outcomeOf(read, cell) !== undefined && !/77/.test(cell))).toEqual([]);
  expect(strays.filter(([cell, longer]) => outcomeOf(read, longer) === read(cell))).toEqual([]);
});

test("a cell may have 10,000 characters, and a longer one is blank or is refused with a short message", () => {
  expect([asNumber()("5".padEnd(10_000)), asDate()("1970".padEnd(10_000))]).toEqual([5, 0]);
  for (const read of readers) {
    for (const cell of ["5".padEnd(10_001), "٣ ".repeat(2e7)])
      expect(() => read(cell)).toThrow(/^a cell must be at most 10000 .{100,130}$/);
    expect(read("é ".repeat(2e7))).toBeNull();
  }
});

// Patterns that backtrack would not get through these: each text has 10,000 characters, and there are thousands.
test("long runs of any two pieces end in time", () => {
  const starts = ["", "2024-03-04 15:30 +0100 ("];
  const runs = PIECES.flatMap((a) => PIECES.map((b) => (a + b).repeat(5000).slice(0, 9970)));
  const outcomes = runs.flatMap((run, i) =>
    [readers[0], readers[2]].map((read) => outcomeOf(read, `${starts[i % 2]}${run}x1x`)),
  );
  expect(new Set(outcomes)).toEqual(new Set([undefined]));
});
