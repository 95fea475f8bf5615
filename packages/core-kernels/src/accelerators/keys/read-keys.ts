import type { Key } from "../../arguments/types.js";
import { Rank } from "../../order/natural.js";

/** What the loop fills in. */
export interface CommonKeys {
  /** One bit for each rank among the keys. None under a `compare`. */
  ranks: number;
  /** For booleans, numbers, bigints and dates; else zero. Not written if all keys are strings. */
  numbers: Float64Array;
  strings: string[] | undefined;
  /** The code units in all of `strings`. */
  units: number;
}

/** Reads the keys of `items[from..to)` into `column`, and leaves all but numbers and strings to `addOther`. */
type ReadKeys = <Column extends CommonKeys>(
  column: Column,
  items: unknown[],
  key: Key<unknown, unknown>,
  from: number,
  to: number,
  addOther: (column: Column, i: number, value: unknown) => Rank,
) => void;

/** The loop, and a key for a name: an engine reads a property fast only where it has seen no other name. */
interface Reader {
  read: ReadKeys;
  keyFor(name: string): Key<unknown, unknown>;
}

// With its key inlined, the loop waits for several rows from memory at once. A first call runs it unoptimized for a
// while, so the two common kinds of key take as few steps as can be.
export const readers: Reader[] = [
  {
    read(column, items, key, from, to, addOther) {
      const { numbers } = column;
      let { strings, ranks, units } = column;
      for (let i = from; i < to; i++) {
        const value = key(items[i], i);
        // biome-ignore lint/suspicious/noSelfCompare: unoptimized, `Number.isNaN` is a lookup and a call.
        if (typeof value === "number" && value === value) {
          numbers[i] = value;
          ranks |= 1 << Rank.Number;
        } else if (typeof value === "string") {
          strings ??= new Array(items.length);
          strings[i] = value;
          units += value.length;
          ranks |= 1 << Rank.String;
        } else ranks |= 1 << addOther(column, i, value);
      }
      column.ranks = ranks;
      column.strings = strings;
      column.units = units;
    },
    keyFor: (name) => (item) => (item as Record<string, unknown> | undefined)?.[name],
  },
];
