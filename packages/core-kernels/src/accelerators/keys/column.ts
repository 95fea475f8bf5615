// Reads one level's keys. Each is split in parts, of which each decides only the ties of the one before: the place
// of its class, a number, and what no number stands for.

import type { CheckedOrder } from "../../arguments/order.js";
import type { Indexed, Key } from "../../arguments/types.js";
import { type CheckedLevel, itself } from "../../order/levels.js";
import { checkSortable, Rank, rankOf } from "../../order/natural.js";
import { widen } from "../arrays/permute.js";
import { numbersOf, placesOf, type Sorter } from "./sorter.js";
import { takeApart } from "./tuples.js";

/** One level's keys, by position. */
export interface Column {
  order: CheckedOrder;
  /** One bit for each rank among the keys. None under a `compare`. */
  ranks: number;
  /** The place of each key's class, under the direction and `missing`. */
  places: Uint8Array;
  /** For booleans, numbers, bigints and dates; else zero. Not written if all keys are strings. */
  numbers: Float64Array;
  strings: string[] | undefined;
  /** The code units in all of `strings`. */
  units: number;
  /** Tuples, bigints past the safe integers, and all the keys of a `compare`. */
  others: unknown[] | undefined;
  /** The elements of the tuples that have been taken apart. */
  elements: unknown[][];
}

/** The classes of present keys lie on either side of this, clear of the missing ones at both ends. */
const PRESENT = 16;
/** The rows of a sorted table lie scattered in memory. All levels read so many in turn, while they are in cache. */
const BLOCK = 1024;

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
  widen(items);
  const columns = levels.map((level, depth) => emptyColumn(sorter, items, level, depth));
  for (let from = 0; from < length; from += BLOCK) {
    const to = Math.min(from + BLOCK, length);
    for (let depth = 0; depth < levels.length; depth++) {
      const { key, order } = levels[depth];
      (order.compare ? readWhole : readKeys)(columns[depth], items, key, from, to);
    }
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

function readWhole<T>({ others }: Column, items: T[], key: Key<T, unknown>, from: number, to: number): void {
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

/** A first call runs this loop unoptimized for a while, so the two common kinds of key take as few steps as can be. */
function readKeys<T>(column: Column, items: T[], key: Key<T, unknown>, from: number, to: number): void {
  const { numbers } = column;
  const isOwnKey = key === itself;
  let { strings, ranks, units } = column;
  for (let i = from; i < to; i++) {
    const value = isOwnKey ? items[i] : key(items[i], i);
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
