import { toSortedByCachedKey } from "@x/cached-key";
import { asNumber } from "@x/cells";
import { randomArray } from "../inputs.js";
import { jobRow, type Row } from "../row.js";

interface Priced {
  price: string;
}

const compare = (a: Priced, b: Priced): number => Number.parseFloat(a.price) - Number.parseFloat(b.price);

/** As a parser leaves them. */
const prices = (n: number): Priced[] =>
  JSON.parse(JSON.stringify(randomArray(n, 1, (random) => ({ price: (random() * 1e4).toFixed(2) }))));

export const uses = ["cached-key"];
export const rows: Row[] = [
  jobRow<Priced>(
    "toSortedByCachedKey, 100k rows by asNumber of decimal text",
    { ours: (v) => toSortedByCachedKey(v, asNumber("price")), peer: (v) => v.slice().sort(compare), compare },
    prices,
    100_000,
  ),
];
