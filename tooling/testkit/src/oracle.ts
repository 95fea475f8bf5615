// The ordering rules, restated without any of the library's code, on top of the native stable sort.

export interface OracleOrder {
  descending?: boolean;
  missing?: "first" | "last";
  compare?: (a: never, b: never) => number;
}

export const orders: OracleOrder[] = [
  {},
  { descending: true },
  { missing: "first" },
  { descending: true, missing: "first" },
];

const [BOOLEAN, NUMBER, DATE, STRING, TUPLE, NAN, NULL, UNDEFINED] = [0, 1, 2, 3, 4, 5, 6, 7];

function classOf(value: unknown): number {
  switch (typeof value) {
    case "boolean":
      return BOOLEAN;
    case "number":
    case "bigint":
      return Number.isNaN(value) ? NAN : NUMBER;
    case "string":
      return STRING;
    case "undefined":
      return UNDEFINED;
    default:
      if (value === null) return NULL;
      if ("getTime" in (value as object)) return Number.isNaN(Number(value)) ? NAN : DATE;
      return TUPLE;
  }
}

export function naturalOrder(a: unknown, b: unknown): number {
  const classA = classOf(a);
  const classB = classOf(b);
  if (classA !== classB || classA >= NAN) return Math.sign(classA - classB);
  if (classA !== TUPLE) return (a as number) < (b as number) ? -1 : (b as number) < (a as number) ? 1 : 0;
  const [left, right] = [Array.from(a as unknown[]), Array.from(b as unknown[])];
  const at = left.findIndex((item, i) => i < right.length && naturalOrder(item, right[i]) !== 0);
  return at < 0 ? Math.sign(left.length - right.length) : naturalOrder(left[at], right[at]);
}

export function comparatorFor(order: OracleOrder = {}): (a: unknown, b: unknown) => number {
  const compare = (order.compare ?? naturalOrder) as typeof naturalOrder;
  const missingSide = order.missing === "first" ? -1 : 1;
  return (a, b) => {
    const lacksA = classOf(a) >= NAN;
    const lacksB = classOf(b) >= NAN;
    if (lacksA && lacksB) return naturalOrder(a, b);
    if (lacksA || lacksB) return lacksA ? missingSide : -missingSide;
    if (!order.compare && classOf(a) === TUPLE && classOf(b) === TUPLE) {
      const [left, right] = [Array.from(a as unknown[]), Array.from(b as unknown[])];
      const results = left.slice(0, right.length).map((item, i) => comparatorFor(order)(item, right[i]));
      return (
        results.find(Boolean) ?? (order.descending ? right.length - left.length : left.length - right.length)
      );
    }
    return order.descending ? compare(b, a) : compare(a, b);
  };
}

/** The positions of `keys` in stable sorted order. Sorting positions lets the comparator see `undefined`. */
export function sortedPositions(keys: ArrayLike<unknown>, order?: OracleOrder): number[] {
  const compare = comparatorFor(order);
  return Array.from(keys, (_key, i) => i).sort((i, j) => compare(keys[i], keys[j]));
}

export function stableSorted<T>(
  items: ArrayLike<T>,
  order?: OracleOrder,
  key = (item: T): unknown => item,
): T[] {
  return sortedPositions(
    Array.from(items, (item) => key(item)),
    order,
  ).map((i) => items[i]);
}

export interface OracleLevel<T> extends OracleOrder {
  key(item: T): unknown;
}

/** Compares items level by level. What a level leaves open, `defaults` decide. */
export function comparatorOf<T>(levels: OracleLevel<T>[], defaults?: OracleOrder): (a: T, b: T) => number {
  const comparators = levels.map((level) => comparatorFor({ ...defaults, ...level }));
  return (a, b) => levels.reduce((result, { key }, i) => result || comparators[i](key(a), key(b)), 0);
}

/** `values`, and each of `targets` that has a type which they lack. A search refuses such a target. */
export function withTypesOf(targets: unknown[], values: unknown[]): unknown[] {
  const classes = values.map(classOf);
  return [...values, ...targets.filter((target) => !classes.includes(classOf(target)))];
}
