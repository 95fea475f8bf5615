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
    await fails(() => asNumber()("1,5"), RangeError);
    if (typeof Intl === "undefined") return;
    same([asNumber(undefined, "fr")("1 234,5"), asNumber(undefined, "de-CH")("1'234.5")], [1234.5, 1234.5]);
  },
  async asDate({ asDate }) {
    const cells = ["2024-03-04T16:30+01:00", "March 4, 2024 3:30 PM", "4/3/2024 15:30"];
    same(cells.map(asDate(undefined, "dmy")), new Array(3).fill(Date.UTC(2024, 2, 4, 15, 30)));
    await fails(() => asDate()("2023-02-29"), RangeError);
  },
  asListed({ asListed }) {
    same(["b", " A", "c", ""].map(asListed(undefined, ["a", "b"])), [1, 0, 2, null]);
  },
};
