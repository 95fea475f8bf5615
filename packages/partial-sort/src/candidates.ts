// The candidates for the first places of a stable sort, among the items seen so far.

/** How the keys of one call are ordered. */
export interface Ranking<T> {
  /** One for each level. The later ones are called only for items that the first does not rule out. */
  keys: ((item: T, index: number) => unknown)[];
  /** Whether one item's keys come strictly before another's. Each `bound` is no later than the one before. */
  precedes(keys: unknown[], bound: unknown[]): boolean;
  /** 1 or -1 where numbers of the first level are in natural order, up or down; else `NaN`. */
  numberSign: number;
  /** Positions `[start, end)` of the stable sort of some keys, which are given level by level. */
  select(columns: unknown[][], start: number, end: number): number[];
}

export interface Candidates<T> {
  ranking: Ranking<T>;
  /** The places. */
  size: number;
  /** The index of the next item. */
  seen: number;
  items: T[];
  /** Their keys, by level. */
  columns: unknown[][];
  /** Keys that `size` items come no later than. */
  bound: unknown[] | undefined;
  /** The first of them times `numberSign`, which turns numbers away without a call; or `NaN`. */
  limit: number;
}

/** The least room for new candidates, so that a short list is not pruned every few items. */
const MIN_ROOM = 64;

export function createCandidates<T>(size: number, ranking: Ranking<T>): Candidates<T> {
  const columns = ranking.keys.map((): unknown[] => []);
  return { ranking, size, seen: 0, items: [], columns, bound: undefined, limit: NaN };
}

/** A first key as `limit` has it. */
export function numberOf<T>({ ranking }: Candidates<T>, key: unknown): number {
  return typeof key === "number" ? ranking.numberSign * key : NaN;
}

/** Takes in an item with all its keys, unless enough others are known to come before it. */
export function offer<T>(list: Candidates<T>, item: T, keys: unknown[]): void {
  const { ranking, size, bound, columns } = list;
  // A tie with the bound is turned away too, because the earlier item wins it.
  if (bound && !(numberOf(list, keys[0]) < list.limit) && !ranking.precedes(keys, bound)) return;
  for (let depth = 0; depth < columns.length; depth++) columns[depth].push(keys[depth]);
  if (list.items.push(item) < size + Math.max(size, MIN_ROOM)) return;
  keepSorted(list, 0);
  list.bound = list.columns.map((column) => column[size - 1]);
  list.limit = numberOf(list, list.bound[0]);
}

/** Sorts the candidates stably, keeps those from `start` to the list's size, and returns them. */
export function keepSorted<T>(list: Candidates<T>, start: number): T[] {
  const end = Math.min(list.size, list.items.length);
  const positions = start < end ? list.ranking.select(list.columns, start, end) : [];
  const pick = <V>(values: V[]): V[] => positions.map((position) => values[position]);
  list.items = pick(list.items);
  list.columns = list.columns.map(pick);
  return list.items;
}
