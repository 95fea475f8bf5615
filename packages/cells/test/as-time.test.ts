import { asTime } from "@x/cells";
import { expect, test } from "vitest";

test("every seventh minute of the day reads back, as Intl writes it", () => {
  const formats = ["en-US", "en-CA", "en-GB", "de", "ja"].map(
    (locale) => new Intl.DateTimeFormat(locale, { timeStyle: "medium", timeZone: "UTC" }),
  );
  for (let time = 0; time < 86_400_000; time += 421_000)
    for (const format of formats) expect(asTime()(format.format(time)), format.format(time)).toBe(time);
});

test.each([
  ["9:05 am", 32_700_000],
  ["12PM", 43_200_000],
  ["15:30:07.5", 55_807_500],
  ["0:00:00,0001", 0.1],
  ["24:00", 86_400_000],
  [5, 5],
  ["noon", null],
  ["#DIV/0!", null],
])("%j is %d", (cell, expected) => expect(asTime()(cell)).toBe(expected));

test.each([
  "9",
  "9:5",
  "9:60",
  "24:01",
  "13:00 pm",
  "0:30 am",
  "9:00Z",
  "9:00+01:00",
  "9:00-17:00",
  "- 9:00",
  ":9:00",
  "9:00:",
  "2024-03-04 9:00",
])("%j is an error that quotes it", (cell) =>
  expect(() => asTime()(cell)).toThrow(
    new RegExp(`^a cell must be one time of day.*got "${cell.replace("+", ".")}"`),
  ),
);

test("a date is no time of day", () => expect(() => asTime()(new Date(0))).toThrow(TypeError));
