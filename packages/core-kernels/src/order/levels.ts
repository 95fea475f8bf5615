import type { KeyOrder } from "../types.js";
import { checkKey, isAmbiguous, type KeyFunction } from "./keys.js";
import { compareInOrder } from "./natural.js";
import { type CheckedOrder, checkOrder } from "./options.js";

/** A key function with the order of its keys. */
export interface CheckedLevel {
  key: KeyFunction;
  order: CheckedOrder;
  /** What the caller gave for `key`: a function, or the name of the property that it reads. */
  given?: unknown;
}

/** The key of natural order. */
export function itself<T>(item: T): T {
  return item;
}

const KEY_OPTIONS = ["descending", "missing", "compare"];
const LEVEL_OPTIONS = ["key", "descending", "missing", "compare"];

/** What no `order` means beside a key. */
export const DEFAULT_KEY_ORDER: CheckedOrder = {
  descending: false,
  missing: undefined,
  compare: undefined,
  subject: "a key",
};

/**
 * Checks a key or a list of levels, and gives at least one level. What a level leaves open, `order` decides.
 *
 * @param known - All the options that `order` may have.
 */
export function checkLevels(
  keys: unknown,
  order?: KeyOrder<never>,
  known: readonly string[] = KEY_OPTIONS,
): CheckedLevel[] {
  const shared = checkOrder(order, known, "order", DEFAULT_KEY_ORDER);
  if (!Array.isArray(keys)) return [{ key: checkKey(keys), order: shared, given: keys }];
  // Without levels, all items tie.
  if (!keys.length) return checkLevels(() => 0);
  const levels: CheckedLevel[] = [];
  for (let depth = 0; depth < keys.length; depth++)
    levels.push(checkLevel(keys[depth], `keys[${depth}]`, shared));
  return levels;
}

function checkLevel(
  level: unknown,
  name: string,
  { descending, missing, compare }: CheckedOrder,
): CheckedLevel {
  const defaults = { descending, missing, compare, subject: `a key at ${name}` };
  if (typeof level !== "object" || !level)
    return { key: checkKey(level, name, true), order: defaults, given: level };
  const order = checkOrder(level, LEVEL_OPTIONS, name, defaults);
  const { key } = level as { key?: unknown };
  return { key: checkKey(key, `${name}.key`), order, given: key };
}

/** The property that a level reads, where that needs no check against the items: a loop may read it in place of calling `key`. */
export function nameOf({ given }: CheckedLevel): string | undefined {
  return typeof given === "string" && !isAmbiguous(given) ? given : undefined;
}

/** An item's key at each level. */
export function keysAtLevels(levels: CheckedLevel[], item: unknown): unknown[] {
  return levels.map(({ key }) => key(item));
}

/** Compares two lists of keys, one for each level. */
export function compareKeys(levels: CheckedLevel[], a: unknown[], b: unknown[]): number {
  let result = 0;
  for (let depth = 0; !result && depth < levels.length; depth++)
    result = compareInOrder(a[depth], b[depth], levels[depth].order);
  return result;
}
