import fc from "fast-check";
import { comparatorOf, type OracleLevel, type OracleOrder } from "./oracle.js";

const scalar = fc.oneof(
  fc.boolean(),
  fc.integer({ min: -3, max: 3 }),
  fc.double(),
  fc.bigInt({ min: -3n, max: 3n }),
  fc.constantFrom(2 ** 53, 2n ** 53n, 2n ** 53n + 1n, 10n ** 400n, -(10n ** 400n), Infinity, -Infinity, -0),
  fc.integer({ min: -2, max: 2 }).map((time) => new Date(time)),
  fc.string({ unit: fc.constantFrom("a", "b", "\0", "ÿ", "\uffff", "😀"), maxLength: 4 }),
  fc.constantFrom(NaN, new Date(NaN), null, undefined),
);

/** Values of every class of natural order, with many ties. */
export const sortable: fc.Arbitrary<unknown> = fc.oneof(
  { weight: 6, arbitrary: scalar },
  { weight: 1, arbitrary: fc.array(fc.oneof(scalar, fc.array(scalar, { maxLength: 2 })), { maxLength: 3 }) },
  { weight: 1, arbitrary: fc.uint8Array({ max: 2, maxLength: 3 }) },
);

export const sortables: fc.Arbitrary<unknown[]> = fc.array(sortable, { maxLength: 300, size: "max" });

export const order: fc.Arbitrary<OracleOrder> = fc.record(
  { descending: fc.boolean(), missing: fc.constantFrom("first" as const, "last" as const) },
  { requiredKeys: [] },
);

/** Checks a property with a fixed seed. */
export function check<T>(property: fc.IProperty<T>, numRuns = 200): void {
  fc.assert(property, { seed: 1, numRuns });
}

/** Rows with two levels to sort them by, and what the oracle makes of them. */
export interface TableCase {
  table: unknown[][];
  levels: OracleLevel<unknown[]>[];
  defaults: OracleOrder;
  compare(a: unknown[], b: unknown[]): number;
  sorted: unknown[][];
  /** A position in the table. */
  at: number;
}

/** Checks `expectation` on seeded tables whose first column has many ties. */
export function checkTables(expectation: (table: TableCase) => void): void {
  const row = fc.tuple(fc.constantFrom(1, 2, 3, "a", null), sortable);
  const rows = fc.array(row, { minLength: 1, maxLength: 400, size: "max" });
  const property = fc.property(
    rows,
    order,
    order,
    order,
    fc.nat(),
    (table, first, second, defaults, seed) => {
      const levels = [first, second].map((options, i) => ({
        key: (cells: unknown[]) => cells[i],
        ...options,
      }));
      const compare = comparatorOf(levels, defaults);
      expectation({
        table,
        levels,
        defaults,
        compare,
        sorted: [...table].sort(compare),
        at: seed % table.length,
      });
    },
  );
  check(property, 150);
}
