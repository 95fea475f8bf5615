// Real tables, and the same tables as spreadsheets save them.
import { readFileSync } from "node:fs";
import { asDate, asListed, asNumber, asText } from "@x/cells";
import { datasetPath, films } from "@x/testkit";
import Papa from "papaparse";
import { expect, test } from "vitest";

const parsed = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: "greedy" }).data;
const RATINGS = ["G", "PG", "PG-13", "R"];

const clean = films().map((film) => ({
  title: film.Title === null ? null : `${film.Title}`.trim(),
  profit: film["US Gross"] === null ? null : (film["US Gross"] - film["Production Budget"]) / 100,
  released: Date.parse(`${film["Release Date"]} UTC`),
  rating: film["MPAA Rating"],
}));

test.each([
  ["en-US", "USD", ",", "mdy", {}, ""],
  ["en-GB", "GBP", "\t", undefined, { dateStyle: "long" }, "n/a"],
  ["de", "EUR", ";", "dmy", {}, " "],
  ["fr", "EUR", ";", "dmy", {}, "-"],
  [
    "de-CH",
    "CHF",
    ";",
    "dmy",
    { hour: "numeric", minute: "numeric", day: "numeric", month: "numeric", year: "numeric" },
    "",
  ],
  ["sv", "SEK", ";", undefined, {}, ""],
  ["en-IN", "INR", ",", "dmy", {}, "#N/A"],
])(
  "films saved in %s give the keys of the clean table",
  (locale, currency, delimiter, fields, dateStyle, blank) => {
    const money = new Intl.NumberFormat(locale, { style: "currency", currency, currencySign: "accounting" });
    const day = new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...dateStyle });
    const saved = clean.map(({ title, profit, released, rating }) => ({
      title: ` ${title ?? ""} `,
      profit: profit === null ? blank : money.format(profit),
      released: day.format(released),
      rating: rating?.toLowerCase(),
    }));
    const rows = parsed(`\ufeff${Papa.unparse(saved, { delimiter })}\r\n`);
    expect(rows.map(asText("title"))).toEqual(clean.map((film) => film.title));
    expect(rows.map(asNumber("profit", locale))).toEqual(clean.map((film) => film.profit));
    expect(rows.map(asDate("released", fields))).toEqual(clean.map((film) => film.released));
    expect(rows.map(asListed("rating", RATINGS))).toEqual(
      clean.map(({ rating }) => rating && (RATINGS.includes(rating) ? RATINGS.indexOf(rating) : 4)),
    );
  },
);

test.each([
  ["stocks.csv", "date", " UTC", "price"],
  ["seattle-weather.csv", "date", "T00:00Z", "temp_min"],
  ["seattle-weather-hourly-normals.csv", "date", "Z", "pressure"],
  ["birdstrikes.csv", "Flight Date", "T00:00Z", "Speed IAS in knots"],
])("%s is read as the engine reads it", (file, date, zone, number) => {
  const rows = parsed(readFileSync(datasetPath(file), "utf8"));
  expect(rows.map(asDate(date))).toEqual(rows.map((row) => Date.parse(row[date] + zone)));
  expect(rows.map(asNumber(number))).toEqual(rows.map((row) => (row[number] ? Number(row[number]) : null)));
});
