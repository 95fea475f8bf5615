import { fails, same } from "../assert.js";

export const checks = {
  atPath({ atPath }) {
    same([{ a: [1] }, { a: [" "] }, null].map(atPath("a.0")), [1, null, null]);
  },
  asText({ asText }) {
    same([{ a: " x " }, { a: 5 }, { a: new Date(0) }, {}].map(asText("a")), [
      "x",
      "5",
      "1970-01-01T00:00:00.000Z",
      null,
    ]);
  },
  async asNumber({ asNumber }) {
    same(["-1.5", "(€1,200)", "٣٪", "n/a", "9007199254740993"].map(asNumber()), [
      -1.5,
      -1200,
      3,
      null,
      BigInt("9007199254740993"),
    ]);
    same(
      ["kr.5", "5 zł", "$ -", "12.5-", "-inf", "#DIV/0!", "1.5 kb"].map(
        asNumber(undefined, "en", { kB: 1e3 }),
      ),
      [5, 5, 0, -12.5, -Infinity, null, 1500],
    );
    for (const cell of ["1,5", "5 foo"]) await fails(() => asNumber()(cell), RangeError);
    if (typeof Intl === "undefined") return;
    same([asNumber(undefined, "fr")("1 234,5"), asNumber(undefined, "de-CH")("1'234.5")], [1234.5, 1234.5]);
    same([asNumber()("EUR 5"), asNumber(undefined, "id")("Rp 1.500")], [5, 1500]);
  },
  async asDate({ asDate }) {
    const cells = [
      "2024-03-04T16:30+01:00",
      "March 4, 2024 3:30 PM",
      "4/3/24 15:30",
      "Mon Mar 4 16:30:00 2024 +0100",
      "2024-03-04 16:30:00 +0100 CET",
    ];
    same(cells.map(asDate(undefined, "dmy", 1950)), new Array(5).fill(Date.UTC(2024, 2, 4, 15, 30)));
    await fails(() => asDate()("2023-02-29"), RangeError);
  },
  async asTime({ asTime }) {
    same(["12:01 am", "0:00:07.5", "-"].map(asTime()), [60_000, 7500, null]);
    await fails(() => asTime()("9:00-17:00"), RangeError);
  },
  asListed({ asListed }) {
    same(["b", " A", "c", ""].map(asListed(undefined, ["a", "b"])), [1, 0, 2, null]);
  },
};
