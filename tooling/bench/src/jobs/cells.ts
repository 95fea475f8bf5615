// A sort by each key of @x/cells, beside the native sort of values that are read once a row.
import { toSortedByCachedKey } from "@x/cached-key";
import { asDate, asListed, asNumber, asText, asTime, atPath, type CellKey } from "@x/cells";
import lodash from "lodash";
import { positionsIn, type Row, row } from "../row.js";
import { SIZES, type Value } from "./forms.js";
import { type Order, orders, STATUSES } from "./orders.js";

type Cell = { text: string };
type Reading = [
  key: CellKey<Cell, Value | bigint>,
  write: (order: Order) => string,
  helper: string,
  read: (text: string) => Value,
];

const dollars = new Intl.NumberFormat("en", { style: "currency", currency: "USD" });
const clock = (text: string): number => text.split(":").reduce((sum, part) => 60 * sum + Number(part), 0);

const READINGS: Record<string, Reading> = {
  "asDate of ISO 8601": [asDate("text"), ({ date }) => date.toISOString(), "Date.parse", Date.parse],
  "asDate of RFC 2822": [asDate("text"), ({ date }) => date.toUTCString(), "Date.parse", Date.parse],
  "asNumber of amounts": [
    asNumber("text"),
    ({ price }) => dollars.format(price),
    "replace",
    (text) => Number(text.replace(/[$,]/g, "")),
  ],
  "asNumber of decimals": [asNumber("text"), ({ price }) => `${price}`, "Number", Number],
  asTime: [asTime("text"), ({ date }) => date.toISOString().slice(11, 19), "split", clock],
  asText: [asText("text"), ({ id }) => id, "trim", (text) => text.trim()],
  asListed: [asListed("text", STATUSES), ({ status }) => status, "indexOf", (text) => STATUSES.indexOf(text)],
  atPath: [atPath("text"), ({ id }) => id, "lodash", (text) => lodash.get({ text }, "text")],
};

function sortReadOnce(cells: Cell[], read: Reading[3]): Cell[] {
  return cells
    .map((cell) => ({ cell, value: read(cell.text) }))
    .sort((a, b) => (a.value < b.value ? -1 : a.value > b.value ? 1 : 0))
    .map(({ cell }) => cell);
}

export const cellRows: Row[] = Object.entries(READINGS).flatMap(([name, [key, write, helper, read]]) =>
  SIZES.map((size) =>
    row<Cell[], Cell[]>({
      name: `${name} | text | ${size}`,
      family: name,
      size,
      input: (n, seed): Cell[] =>
        JSON.parse(JSON.stringify(orders(n, seed).map((order) => ({ text: write(order) })))),
      ours: (cells) => toSortedByCachedKey(cells, key),
      peers: { [helper]: (cells) => sortReadOnce(cells, read) },
      answer: positionsIn,
    }),
  ),
);
