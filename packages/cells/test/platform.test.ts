// The platform writes the cases: numbers in every locale, and dates in every time zone.
import { asDate, asNumber } from "@x/cells";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const PAIRS = LETTERS.flatMap((a) => LETTERS.map((b) => a + b));
const CURRENCIES = Intl.supportedValuesOf("currency");

/** Intl lists no locales. So this tries every language, and every region of those that have several. */
function allLocales() {
  const languages = Intl.NumberFormat.supportedLocalesOf([
    ...PAIRS,
    ...PAIRS.flatMap((ab) => LETTERS.map((c) => ab + c)),
  ]);
  const regional =
    "ar bn ca de el en es ff fr hr it ko ms ne nl pa ps pt qu ro ru se so sq sr sv sw ta tr ur uz zh"
      .split(" ")
      .flatMap((language) => PAIRS.map((region) => `${language}-${region.toUpperCase()}`))
      .filter((locale) => new Intl.NumberFormat(locale).resolvedOptions().locale === locale);
  return [...languages, ...regional];
}

/** The value that a format shows, which it may have rounded. */
function shown(format, number) {
  const { maximumFractionDigits, style } = format.resolvedOptions();
  return Number((style === "percent" ? 100 * number : number).toFixed(maximumFractionDigits));
}

test("what Intl.NumberFormat writes reads back, in every locale", () => {
  const locales = allLocales();
  const randoms = fc.sample(fc.noBias(fc.integer({ min: 100, max: 1e9 })), {
    seed: 1,
    numRuns: locales.length,
  });
  expect(locales.length).toBeGreaterThan(400);
  const wrong = locales.flatMap((locale, i) => {
    const read = asNumber(undefined, locale);
    const currencies =
      locale === "en"
        ? CURRENCIES
        : ["USD", "EUR", "CVE", ...[1, 2].map((k) => CURRENCIES[(k * randoms[i]) % CURRENCIES.length])];
    const amounts = currencies.flatMap((currency) =>
      [{}, { currencyDisplay: "code" }, { currencySign: "accounting" }].map((how) => ({
        style: "currency",
        currency,
        ...how,
      })),
    );
    return [{}, { style: "percent" }, ...amounts].flatMap((options) => {
      const format = new Intl.NumberFormat(locale, options);
      return [1234, randoms[i] + 0.25, -randoms[i] - 0.25].flatMap((number) => {
        const text = format.format(number);
        try {
          return read(text) === shown(format, number) ? [] : `${locale}: ${text} is ${read(text)}`;
        } catch (error) {
          return `${locale}: ${error}`;
        }
      });
    });
  });
  expect(wrong).toEqual([]);
});

afterAll(() => vi.unstubAllEnvs());

/** A date in the host's zone, as each program prints it. */
function printed(date, timeZone) {
  const [weekday, month, day, year, time, zone] = date.toString().split(" ");
  const offset = zone.slice(3);
  const withColon = `${offset.slice(0, 3)}:${offset.slice(3)}`;
  const iso = `${year}-${`${date.getMonth() + 1}`.padStart(2, "0")}-${day}`;
  const nameIn = (locale, timeZoneName) =>
    new Intl.DateTimeFormat(locale, { timeZone, timeZoneName })
      .formatToParts(date)
      .find(({ type }) => type === "timeZoneName").value;
  const abbreviation = nameIn("en-US", "short").match(/^[A-Z]+$/)?.[0] ?? offset.replace(/00$/, "");
  const [utcWeekday, utcDay, utcMonth, utcYear, utcTime] = date.toUTCString().replace(",", "").split(" ");
  return [
    date.toString(),
    ...["da", "fr", "ru", "zh", "ar-EG", "fa", "he"].map((locale) =>
      date.toString().replace(/\(.*/, `(${nameIn(locale, "long")})`),
    ),
    date.toISOString(),
    date.toUTCString(),
    `${iso}T${time}${withColon}[${timeZone}]`,
    `${iso}t${time}.000${withColon}`,
    `${iso} ${time}.000000${withColon}`,
    `${iso} ${time} ${offset} ${abbreviation}`,
    `${iso} ${time}${withColon.replace(/:00$/, "")}`,
    `${weekday} ${month} ${+day} ${time} ${year} ${offset}`,
    `${weekday}, ${+day} ${month} ${year} ${time} ${offset} (${abbreviation})`,
    `[${day}/${month}/${year}:${time} ${offset}]`,
    `[${utcWeekday} ${utcMonth} ${utcDay} ${utcTime}.000000 ${utcYear}]`,
    `${utcWeekday} ${utcMonth} ${`${+utcDay}`.padStart(2)} ${utcTime} UTC ${utcYear}`,
  ];
}

test("dates as programs print them read back in every time zone, but not with a stray word or number", () => {
  const zones = Intl.supportedValuesOf("timeZone");
  const seconds = fc.sample(fc.noBias(fc.integer({ min: 4e8, max: 2e9 })), {
    seed: 1,
    numRuns: zones.length,
  });
  for (const [i, zone] of zones.entries()) {
    vi.stubEnv("TZ", zone);
    const date = new Date(1000 * seconds[i]);
    for (const text of printed(date, zone)) {
      expect(asDate()(text), text).toBe(+date);
      const stray = ["foo", "about", "x", "7", "1999", "Wedding", "May"][i % 7];
      for (const cell of [`${text} ${stray}`, `${stray} ${text}`])
        expect(() => asDate()(cell), cell).toThrow(RangeError);
    }
  }
});
