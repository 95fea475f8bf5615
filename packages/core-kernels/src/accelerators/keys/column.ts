// Reads one level's keys. Each is split in parts, of which each decides only the ties of the one before: the place
// of its class, a number, and what no number stands for.

import type { CheckedOrder } from "../../arguments/order.js";
import type { Indexed, Key } from "../../arguments/types.js";
import { type CheckedLevel, itself } from "../../order/levels.js";
import { checkSortable, Rank, rankOf } from "../../order/natural.js";
import { ownCopy } from "../runtime/own-copy.js";
import { readers } from "./read-keys.js" with { repeat: "16" };
import type { CommonKeys } from "./read-keys.js";
import { numbersOf, placesOf, type Sorter } from "./sorter.js";
import { takeApart } from "./tuples.js";

/** One level's keys, by position. */
export interface Column extends CommonKeys {
  order: CheckedOrder;
  /** The place of each key's class, under the direction and `missing`. */
  places: Uint8Array;
  /** Tuples, bigints past the safe integers, and all the keys of a `compare`. */
  others: unknown[] | undefined;
  /** The elements of the tuples that have been taken apart. */
  elements: unknown[][];
}

/** The classes of present keys lie on either side of this, clear of the missing ones at both ends. */
const PRESENT = 16;
/** The rows of a sorted table lie scattered in memory. All levels read so many in turn, while they are in cache. */
const BLOCK = 1024;

const owners: string[] = [];

export function hasOnly(column: Column, rank: Rank): boolean {
  return column.ranks === 1 << rank;
}

function placeOf(rank: Rank, { descending, missing }: CheckedOrder): number {
  if (rank >= Rank.NaN) return missing === "first" ? rank : PRESENT + rank;
  return descending ? PRESENT - rank : PRESENT + rank;
}

/** Calls each key once per item, in index order. The sorter's places and numbers may hold anything. */
export function readColumns<T>(sorter: Sorter, items: T[], levels: CheckedLevel<T>[]): Column[] {
  const { length } = items;
  // With the element kind that holds any value, loops see one kind of array, and small integers stay small. `fill` widens
  // this array alone, where a store would learn to widen others. As a function of its own, webpack 5.114 miscompiles this.
  const first = items.at(0);
  if (typeof first === "number") items.fill(null as T, 0, 1).fill(first, 0, 1);
  const columns = levels.map((level, depth) => emptyColumn(sorter, items, level, depth));
  const reads = levels.map((level, depth) => readerOf(columns[depth], items, level as CheckedLevel));
  for (let from = 0; from < length; from += BLOCK) {
    const to = Math.min(from + BLOCK, length);
    for (const read of reads) read(from, to);
  }
  for (const column of columns)
    if (column.strings && !hasOnly(column, Rank.String)) placeStrings(column, column.strings);
  return columns;
}

function emptyColumn<T>(sorter: Sorter, items: T[], { key, order }: CheckedLevel<T>, depth: number): Column {
  return {
    order,
    ranks: 0,
    places: placesOf(sorter, depth).fill(placeOf(Rank.Number, order)),
    numbers: numbersOf(sorter, depth),
    // Strings that are their own keys need no second array.
    strings:
      key === itself && !order.compare && typeof items[0] === "string" ? (items as string[]) : undefined,
    units: 0,
    others: order.compare && items.slice(),
    elements: [],
  };
}

/** The way to read a block of a level's keys. */
function readerOf(
  column: Column,
  items: unknown[],
  { key, order, name }: CheckedLevel,
): (from: number, to: number) => void {
  const { read, keyFor } = ownCopy(readers, owners, key, items.length, name);
  const ownKey = name === undefined ? key : keyFor(name);
  return (from, to) => (order.compare ? readWhole : read)(column, items, ownKey, from, to, addOther);
}

function readWhole(
  { others }: Column,
  items: unknown[],
  key: Key<unknown, unknown>,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) (others as unknown[])[i] = key(items[i], i);
}

/** Gives the strings of a mixed column their places and numbers, and leaves nothing else among them. */
function placeStrings(column: Column, found: unknown[]): void {
  const place = placeOf(Rank.String, column.order);
  const strings = new Array<string>(found.length);
  for (let i = 0; i < found.length; i++) {
    if (typeof found[i] !== "string") continue;
    strings[i] = found[i] as string;
    column.places[i] = place;
    column.numbers[i] = 0;
  }
  column.strings = strings;
}

/** Adds any other key, and returns its rank. */
function addOther(column: Column, i: number, value: unknown): Rank {
  const { order } = column;
  const rank = rankOf(value);
  if (rank === Rank.Unsortable || rank === Rank.Tuple) checkSortable(value);

  let number = 0;
  if (rank === Rank.Date) number = (value as Date).getTime();
  else if (rank === Rank.Boolean || rank === Rank.Number) number = Number(value);
  if (rank === Rank.Tuple || !Number.isSafeInteger(number)) {
    column.others ??= new Array(column.places.length);
    column.others[i] =
      rank === Rank.Tuple ? takeApart(value as Indexed, column.elements, i, column.places.length) : value;
  }
  column.places[i] = placeOf(rank, order);
  column.numbers[i] = number;
  return rank;
}
