// The ways in which a job can be told its order. Each is timed on its own.
import type { Order } from "./orders.js";

export const SIZES: number[] = [100, 2000, 50_000];

/** What `<` can compare. */
export type Value = number | string;

export interface Form<T = never> {
  /** Which function of a family is called: the one for natural order, the `By` form or the `ByKey` form. */
  variant: 0 | 1 | 2;
  /** What that function gets after its other arguments. */
  argument: unknown;
  /** Makes the items, which are orders unless natural order is timed. */
  itemOf?(order: Order): Value;
  /** For a helper: a key that `<` orders, with no `null`; and a comparator as it is written by hand. */
  key(item: T): Value;
  compare(a: T, b: T): number;
}

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const LAST = "~";

/** For each column: our key, a comparator, and a key for helpers if they cannot take ours. */
const COLUMNS: Record<string, [(order: Order) => unknown, Form<Order>["compare"], Form<Order>["key"]?]> = {
  price: [(order) => order.price, (a, b) => a.price - b.price],
  date: [
    (order) => order.date,
    (a, b) => a.date.getTime() - b.date.getTime(),
    (order) => order.date.getTime(),
  ],
  status: [(order) => order.status, (a, b) => byText(a.status, b.status)],
  id: [(order) => order.id, (a, b) => byText(a.id, b.id)],
  url: [(order) => order.url, (a, b) => byText(a.url, b.url)],
  note: [
    (order) => order.note,
    (a, b) => byText(a.note ?? LAST, b.note ?? LAST),
    (order) => order.note ?? LAST,
  ],
};

const keyed = Object.entries(COLUMNS).flatMap(([name, [ours, compare, key = ours]]) => [
  [name, { variant: 2, argument: ours, key, compare }],
  [`"${name}"`, { variant: 2, argument: name, key, compare }],
]);

const byPrice = (a: Order, b: Order): number => a.price - b.price;

export const FORMS: Record<string, Form> = {
  ...Object.fromEntries(keyed),
  levels: {
    variant: 2,
    argument: ["status", "price"],
    key: (order) => `${order.status} ${order.price}`,
    compare: (a, b) => byText(a.status, b.status) || a.price - b.price,
  } satisfies Form<Order>,
  comparator: {
    variant: 1,
    argument: byPrice,
    key: (order) => order.price,
    compare: byPrice,
  } satisfies Form<Order>,
  numbers: {
    variant: 0,
    argument: undefined,
    itemOf: (order) => order.price,
    key: (x) => x,
    compare: (a, b) => a - b,
  } satisfies Form<number>,
  strings: {
    variant: 0,
    argument: undefined,
    itemOf: (order) => order.id,
    key: (x) => x,
    compare: byText,
  } satisfies Form<string>,
};
