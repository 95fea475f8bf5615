import { randomArray } from "../inputs.js";

export interface Order {
  price: number;
  quantity: number;
  isPaid: boolean;
  time: number;
  date: Date;
  status: string;
  id: string;
  url: string;
  /** Mostly `null`. */
  note: string | null;
}

export const STATUSES: string[] = ["pending", "paid", "shipped", "delivered", "returned"];

function orderOf(random: () => number): Omit<Order, "date"> {
  const hex = (digits: number): string =>
    Math.floor(random() * 16 ** digits)
      .toString(16)
      .padStart(digits, "0");
  const pick = (values: string[]): string => values[Math.floor(random() * values.length)];
  return {
    price: Math.round(100 * 2000 ** random()) / 100,
    quantity: Math.ceil(20 * random() ** 2),
    isPaid: random() < 0.8,
    time: Date.UTC(2024, 0) + 1000 * Math.floor(random() * 3e7),
    status: pick(STATUSES),
    id: [8, 4, 4, 4, 12].map(hex).join("-"),
    url: `https://shop.example.com/${pick(["books", "garden", "kitchen", "toys"])}/items/${hex(6)}`,
    note: random() < 0.1 ? `${pick(["Call", "Gift for", "Leave with"])} ${hex(4)}` : null,
  };
}

/** Seeded orders of a shop, laid out in memory as a parser leaves them. */
export function orders(n: number, seed: number): Order[] {
  const rows: Order[] = JSON.parse(
    JSON.stringify(randomArray(n, seed, (random) => ({ ...orderOf(random), date: null }))),
  );
  for (const row of rows) row.date = new Date(row.time);
  return rows;
}
