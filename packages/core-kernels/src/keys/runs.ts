// The sort of a column that is mostly in order, as when rows are added to a sorted table or its direction is turned.
// Each copy of this module meets one type of key.
import type { Indexed } from "../arguments/types.js";
import { type CompareAt, positionsBetween } from "./comparing.js";

type Keys = Indexed<number | string>;

/** A run is worth merging if it is at least this share of the keys from its start on. */
const RUN_SHARE = 0.4;
/** The keys after the last such run are sorted by comparing, if they are at most this share of all. */
const REST_SHARE = 1 / 16;

function isBefore(keys: Keys, i: number, j: number, descending: boolean): boolean {
  return descending ? keys[j] < keys[i] : keys[i] < keys[j];
}

/** The end of the run that starts at `from`; negated if it falls. Only one without ties can be turned around. */
export function endOfRun(keys: Keys, from: number, descending: boolean): number {
  const isFalling = from + 1 < keys.length && isBefore(keys, from + 1, from, descending);
  let end = from + 1;
  while (end < keys.length && isBefore(keys, end, end - 1, descending) === isFalling) end++;
  return isFalling ? -end : end;
}

/**
 * An order whose part from `from` on is that of the keys from there on; or `undefined` if they are not in long runs.
 *
 * @param run - The `endOfRun` at `from`.
 */
export function mergeRuns(
  keys: Keys,
  from: number,
  run: number,
  descending: boolean,
  compareAt: CompareAt,
): Uint32Array | undefined {
  const { length } = keys;
  const mid = Math.abs(run);
  if (from === length || mid - from < RUN_SHARE * (length - from)) {
    if (length - from > REST_SHARE * length) return undefined;
    const positions = new Uint32Array(length);
    positions.set(positionsBetween(from, length).sort(compareAt), from);
    return positions;
  }
  const positions = mergeRuns(keys, mid, endOfRun(keys, mid, descending), descending, compareAt);
  if (!positions) return undefined;
  // The run's own positions need no array, and writing never overtakes the reading of the later ones.
  for (let i = from, to = from, later = mid; i < mid; ) {
    const own = run < 0 ? from + mid - 1 - i : i;
    if (later < length && isBefore(keys, positions[later], own, descending))
      positions[to++] = positions[later++];
    else {
      positions[to++] = own;
      i++;
    }
  }
  return positions;
}
