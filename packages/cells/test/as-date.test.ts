import { asDate } from "@x/cells";
import { check } from "@x/testkit";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";

// Far from UTC, so that any use of the host's zone shows.
vi.stubEnv("TZ", "Pacific/Chatham");
afterAll(() => vi.unstubAllEnvs());

const DAY = Date.UTC(2024, 2, 4);
const AFTERNOON = Date.UTC(2024, 2, 4, 15, 30);

test.each([
  [
    undefined,
    [
      "2024-03-04",
      "2024/3/4",
      "2024 03 04",
      "2024. 03. 04.",
      "20240304",
      "Mar 4 2024",
      "March 4th, 2024",
      "4 MARCH 2024",
      "04-Mar-2024",
      "4th of March, 2024",
      "Monday, Mar. 4, 2024",
      "2024-Mar-04",
      "2024-03-04[u-ca=gregory]",
      "2024-03-04 12:00 AM",
      "2024-03-03T24:00",
      DAY,
      new Date(DAY),
    ],
    DAY,
  ],
  [
    undefined,
    [
      "2024-03-04T15:30",
      "2024-03-04 15:30:00.000Z",
      "20240304T1530Z",
      "2024-03-04T16:30+01:00",
      "2024-03-04 10:00 -0530",
      "2024-03-04T17:30:00+02",
      "March 4, 2024 at 3:30\u202fPM",
      "Mar 4, 2024, 3:30 p.m. UTC",
      "Mon, 04 Mar 2024 15:30:00 GMT",
      "Mon Mar 04 2024 16:30:00 GMT+0100 (Central European Standard Time)",
    ],
    AFTERNOON,
  ],
  [undefined, ["2024-03-04T15:30:00.123", "2024-03-04 15:30:00,123"], AFTERNOON + 123],
  [undefined, ["2024-03-04 15:30:00.000900", "20240304T153000.0009Z"], AFTERNOON + 0.9],
  [undefined, ["inf", "+Infinity", "∞"], Infinity],
  [undefined, ["-infinity", "−∞"], -Infinity],
  [undefined, ["#DIV/0!", "Err:502", "0000-00-00", "0000-00-00 00:00:00", "information"], null],
  [
    undefined,
    [
      "2024-03-04 16:30:00 +0100 CET m=+0.000012345",
      "2024-03-04T16:30:00+01:00[Europe/Paris][u-ca=hebrew]",
      "2024-03-04T15:30Z[UTC]",
      "2024-03-04T16:30:00+01:00[!Europe/Paris]",
      "2024-03-04T15:30:00[!u-ca=iso8601]",
      "Mon, 4 Mar 2024 10:30:00 EST",
      "4 Mar 2024 08:30 PDT",
      "Mon Mar 04 2024 18:30:00 GMT+0300 (GMT+03.00)",
      "Mon, 4 Mar 2024 15:30 UT",
      "Mon Mar 04 15:30:00 +0000 2024",
      "2024-03-04 15:30 (UTC)",
      "2024-03-04 16:23:28+00:53:28",
      "2024-03-04 04:30-11:00",
      "2024-03-04 4:30:00–11:00",
      "2024-03-04 4:30 am -11:00",
      "2024-03-04 03:30-1200",
      "3:30 PM, Monday, March 4, 2024",
      "２０２４－０３－０４　１５：３０",
    ],
    AFTERNOON,
  ],
  [undefined, ["2024-03", "Mar 2024", "2024/03"], Date.UTC(2024, 2)],
  [undefined, ["2024", "1 Jan 2024"], Date.UTC(2024, 0)],
  [undefined, ["Sept 1, 2024 12 pm"], Date.UTC(2024, 8, 1, 12)],
  [undefined, ["0099-12-31"], new Date("0099-12-31T00:00Z").getTime()],
  [undefined, ["", " ", "n/a", "unknown", null, undefined, NaN, new Date(NaN)], null],
  ["dmy", ["04/03/2024", "4.3.2024", "4. 3. 2024", "04-03-2024", "2024-03-04", "Mar 4 2024"], DAY],
  ["mdy", ["3/4/2024 3:30 PM", "03/04/2024, 15:30"], AFTERNOON],
])("with the fields %s, %o are %o", (fields, cells, expected) => {
  for (const cell of cells) expect(asDate(undefined, fields)(cell), `${cell}`).toBe(expected);
});

test.each([
  ...[
    "03/04/2024",
    "13/04/2024",
    "2024-02-30",
    "2023-02-29",
    "2024-13-01",
    "2024-00-10",
    "2024-03-00",
    "4-Mar-24",
    "Mar 4",
    "4 Mai 2024",
    "45355",
    "1709510400",
    "2024.5",
    "2024 -5",
    "+202404",
    "-2024",
    "2024-W10-1",
    "2024-03-04 25:00",
    "2024-03-04 24:01",
    "2024-03-04 10:60",
    "2024-03-04 13:00 PM",
    "2024-03-04 10:00 EST",
    "2024-03-04 10",
    "2024-03-04T10.5",
    "2024-03-04T10:30.5",
    "2024-03 10:00",
    "15:30",
    ", 15:30",
    "Q1 2024",
    "2024-03-04x",
    ...[
      "09:00-17:00",
      "9:00-11:00",
      "09:00–11:00",
      "09:00 - 11:00",
      "09:00am-11:00",
      "09:00-5",
      "9-11:00",
      "9am-5pm",
      "09:00:00-12:01",
    ].map((hours) => `2024-03-04 ${hours}`),
    ...[
      "Wedding 2024",
      "Monday 2024",
      "Mon Mar 2024",
      "Mondo Mar 4 2024",
      "Tue Mar 4 2024",
      "2024-",
      "2024th",
    ],
    ...[
      "1200 (BC)",
      "2024-03-04 15:30:00.123456 (EST)",
      "2024-03-04 15:30 UTC EST",
      "2024-03-04T15:30[Europe/Paris]",
    ],
  ].map((cell) => [undefined, cell]),
  [undefined, "Mar 4 2024 10:30 EST"],
  [undefined, "4 Mar 2024 10:30 CET"],
  [undefined, "+275761-01-01"],
  ["dmy", "04/03/24"],
  ["dmy", "04/13/2024"],
  ["mdy", "2/30/2024"],
])("with the fields %s, %j is an error that quotes it", (fields, cell) => {
  const read = () => asDate(undefined, fields)(cell);
  expect(read).toThrow(RangeError);
  expect(read).toThrow(`), got "${cell}"`);
});

test("reads what the engine and Intl write", () => {
  const styles = ["medium", "long", "full"].map((dateStyle) => ({
    dateStyle,
    timeStyle: "long",
    timeZone: "UTC",
  }));
  const formats = ["en-US", "en-GB"].flatMap((locale) =>
    styles.map((style) => new Intl.DateTimeFormat(locale, style)),
  );
  check(
    fc.property(fc.integer({ min: 2e8, max: 2 ** 31 - 1 }), (seconds) => {
      const date = new Date(1000 * seconds);
      for (const text of [
        date.toISOString(),
        date.toUTCString(),
        date.toString(),
        ...formats.map((each) => each.format(date)),
      ])
        expect(asDate()(text), text).toBe(+date);
      for (const [locale, fields] of [["en-US", "mdy"], ["en-GB", "dmy"], ["de", "dmy"], ["sv"], ["ja"]])
        expect(asDate(undefined, fields)(date.toLocaleString(locale, { timeZone: "UTC" }))).toBe(+date);
    }),
    50,
  );
});

test.each([
  ["1/28/24", "mdy", 1950, Date.UTC(2024, 0, 28)],
  ["01.08.50", "dmy", 1950, Date.UTC(1950, 7, 1)],
  ["1-Aug-49", undefined, 1950, Date.UTC(2049, 7, 1)],
  ["Monday, 04-Mar-24 15:30:00 GMT", undefined, 2000, AFTERNOON],
  ["Mar 4, 00", undefined, 1901, Date.UTC(2000, 2, 4)],
  ["4 Mar 0024", undefined, 2000, Date.parse("0024-03-04T00:00Z")],
])("%j, with the fields %s and the first year %i", (cell, fields, firstYear, expected) => {
  expect(asDate(undefined, fields, firstYear)(cell)).toBe(expected);
});

test.each([
  ["03/04/2024", [], ["ambiguous", "fields"]],
  ["13/04/2024", [], ["fields"]],
  ["03/04/24", [], ["ambiguous", "fields", "firstYear"]],
  ["03/04/24", ["dmy"], ["firstYear"]],
  ["03/04/24", [undefined, 1950], ["ambiguous", "fields"]],
  ["4-Mar-24", [], ["firstYear"]],
  ["04/13/2024", ["dmy"], []],
  ["4/3/4", ["dmy", 1950], []],
  ["Mar-24", ["dmy", 1950], []],
  ["2024-02-30", [], []],
])("the advice for %j, given %j, names %j", (cell, args, expected) => {
  const read = () => asDate(undefined, ...args)(cell);
  expect(read).toThrow(RangeError);
  for (const word of ["ambiguous", "fields", "firstYear"])
    (expected.includes(word) ? expect(read) : expect(read).not).toThrow(word);
});

test.each(["March 10–12", "March 10-12", "Mar 10 - 12", "12/25-26", "10-12.03", "2024/03-04"])(
  "%j is a range, whatever is given",
  (cell) => {
    for (const fields of [undefined, "dmy", "mdy"])
      expect(() => asDate(undefined, fields, 2000)(cell)).toThrow(/no other word or range/);
  },
);

test("every time that a Date holds reads back", () => {
  const read = asDate();
  const readsBack = (time) => void expect(read(new Date(time).toISOString())).toBe(time);
  for (const time of [-8.64e15, 8.64e15, Date.UTC(10_000, 0), Date.UTC(2000, 1, 29), Date.UTC(-4, 1, 29)])
    readsBack(time);
  check(fc.property(fc.noBias(fc.integer({ min: -8.64e15, max: 8.64e15 })), readsBack), 2000);
});

test.each([
  ["4. März 2024", /month names are read only in English/],
  ["4 Mai 2024", /only in English/],
  ["4 марта 2024", /only in English/],
  ["Jan-24", /24 may be a day or a year/],
  ["13/14/2024", /one real date/],
  [new (class DateTime {})(), /use a key that gives its ISO 8601 text\), got \[object DateTime\]/],
])("the error for %o says %s", (cell, message) => expect(() => asDate()(cell)).toThrow(message));

test("refuses other fields, and cells of other kinds", () => {
  expect(() => asDate("a", "ymd")).toThrow(/^fields must/);
  expect(() => asDate("a", "dmy", "1950")).toThrow(/^firstYear must/);
  expect(() => asDate()(true)).toThrow(TypeError);
});
