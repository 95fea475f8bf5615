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
  [undefined, ["2024-03-04T15:30:00.1239", "2024-03-04 15:30:00,123"], AFTERNOON + 123],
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
  ].map((cell) => [undefined, cell]),
  ["dmy", "04/03/24"],
  ["dmy", "04/13/2024"],
  ["mdy", "2/30/2024"],
])("with the fields %s, %j is an error that quotes it", (fields, cell) => {
  const read = () => asDate(undefined, fields)(cell);
  expect(read).toThrow(RangeError);
  expect(read).toThrow(`"dmy" or "mdy"), got "${cell}"`);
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

test("a very long cell is refused, or read if it is only padded", () => {
  for (const part of ["1", "1 ", "1:", "mon 1", "2024 ("])
    expect(() => asDate()(part.repeat(1e6))).toThrow(RangeError);
  expect(asDate()(`4${" ".repeat(1e6)}Mar 2024`)).toBe(DAY);
});

test("refuses other fields, and cells of other kinds", () => {
  expect(() => asDate("a", "ymd")).toThrow(/^fields must/);
  expect(() => asDate()(true)).toThrow(TypeError);
});
