import { cities, flights } from "@x/datasets";
import { randomSource } from "@x/testkit/patterns";
import { orders } from "./jobs/orders.js";

/** A fresh array of the first `n` rows of a table that is read once. */
function firstOf<T>(load: () => T[]): (n: number) => T[] {
  let table: T[] | undefined;
  return (n) => {
    table ??= load();
    return table.slice(0, n);
  };
}

/** In a seeded random order, and laid out in memory as a parser leaves rows. */
function shuffled<T>(rows: T[]): T[] {
  const random = randomSource(1);
  for (let i = rows.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [rows[i], rows[j]] = [rows[j], rows[i]];
  }
  return JSON.parse(JSON.stringify(rows));
}

export const tables = {
  orders: (n: number) => orders(n, 1),
  flights: firstOf(flights),
  cities: firstOf(() => shuffled(cities())),
};
