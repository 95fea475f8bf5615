import { toSortedByCachedKey } from "@x/cached-key";
import { asDate, asNumber } from "@x/cells";
import { randomArray } from "../inputs.js";
import { positionsIn, type Row, row } from "../row.js";

interface Cell {
  text: string;
}

const dayAt = (share: number): Date => new Date(Math.floor(share * 2e9) * 1000);
const dollars = new Intl.NumberFormat("en", { style: "currency", currency: "USD" });

/** What a cell holds, its key, how it is written, and how a user would read it without us. */
const kinds: [string, (cell: Cell) => unknown, (share: number) => string, (text: string) => number][] = [
  ["asNumber of decimal text", asNumber("text"), (share) => (share * 1e4).toFixed(2), Number.parseFloat],
  [
    "asNumber of amounts",
    asNumber("text"),
    (share) => dollars.format(share * 1e5),
    (text) => Number(text.replace(/[$,]/g, "")),
  ],
  ["asDate of ISO 8601", asDate("text"), (share) => dayAt(share).toISOString(), Date.parse],
  ["asDate of RFC 2822", asDate("text"), (share) => dayAt(share).toUTCString(), Date.parse],
];

export const uses = ["cached-key"];
export const rows: Row[] = kinds.map(([name, key, write, parse]) =>
  row({
    name: `toSortedByCachedKey, 100k rows by ${name}`,
    size: 100_000,
    // As a parser leaves them.
    input: (n): Cell[] =>
      JSON.parse(JSON.stringify(randomArray(n, 1, (random) => ({ text: write(random()) })))),
    ours: (v) => toSortedByCachedKey(v, key as (cell: Cell) => number),
    peers: {
      "native, parsed once": (v) =>
        v
          .map((cell) => ({ cell, value: parse(cell.text) }))
          .sort((a, b) => a.value - b.value)
          .map(({ cell }) => cell),
    },
    answer: (output, table) => positionsIn(table, output),
  }),
);
