// The sort of keys by comparing: the engine's own stable sort of positions, which is fast from its first call.

import { checkResult } from "../arguments/inputs.js";
import type { CheckedLevel } from "../order/levels.js";
import { compareNested, Rank } from "../order/natural.js";
import { type Column, hasOnly, readColumn } from "./column.js";
import { putTogether } from "./tuples.js";

/** Compares the keys at two positions. Never `NaN`. */
export type CompareAt = (i: number, j: number) => number;

/** Compares the keys of a column in full. */
export function comparisonOf(column: Column): CompareAt {
  const { places, numbers } = column;
  const sign = column.order.descending ? -1 : 1;
  if (hasOnly(column, Rank.Number) && !column.others) {
    return (i, j) => {
      const a = numbers[i];
      const b = numbers[j];
      return a === b ? 0 : a < b ? -sign : sign;
    };
  }
  const rest = comparisonOfTies(column);
  if (hasOnly(column, Rank.String)) return rest;
  return (i, j) =>
    places[i] - places[j] || (numbers[i] < numbers[j] ? -sign : numbers[i] > numbers[j] ? sign : rest(i, j));
}

/** Compares keys whose places and numbers tie, and reads neither of those. */
export function comparisonOfTies(column: Column): CompareAt {
  const { strings = [], others = [] } = column;
  const { compare, descending } = column.order;
  const sign = descending ? -1 : 1;
  if (compare) {
    return (i, j) => (others[i] === undefined ? 0 : sign * checkResult(compare(others[i], others[j])) || 0);
  }
  const byString: CompareAt = (i, j) =>
    strings[i] > strings[j] ? sign : strings[i] === strings[j] ? 0 : -sign;
  if (hasOnly(column, Rank.String)) return byString;
  const whole = others.map((entry, i) => putTogether(entry, column.elements, i));
  return (i, j) => {
    const a = whole[i];
    const b = whole[j];
    // Only a huge bigint can tie with a key that is not among the others, and that is the nearest number.
    return a === b ? byString(i, j) : sign * compareNested(a ?? Number(b), b ?? Number(a));
  };
}

/** Reads the keys of `later`, and lets each level decide the ties of the one before. */
export function inTurn<T>(first: CompareAt, items: T[], later: CheckedLevel<T>[]): CompareAt {
  if (!later.length) return first;
  const next = inTurn(comparisonOf(readColumn(items, later[0])), items, later.slice(1));
  return (i, j) => first(i, j) || next(i, j);
}

export function positionsBetween(from: number, to: number): number[] {
  const positions = new Array<number>(to - from);
  for (let i = from; i < to; i++) positions[i - from] = i;
  return positions;
}

/** Sorts rising positions stably. */
export function sortByComparing(positions: number[], compareAt: CompareAt): void {
  positions.sort(compareAt);
}
