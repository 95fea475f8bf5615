import type { Key, KeyOrder } from "@x/core-kernels";
import { type Level as CheckedLevel, checkFunction, checkKeyOrder, reject } from "@x/core-kernels/internal";

/** Checks a key function or a list of levels. What a level leaves open, `order` decides. */
export function checkLevels(keys: unknown, order?: KeyOrder<never>): CheckedLevel[] {
  const shared = checkKeyOrder(order);
  if (typeof keys === "function") return [{ key: keys as Key<unknown>, order: shared }];
  if (!Array.isArray(keys)) reject("keys", "a key function or a list of levels", keys);
  const levels: CheckedLevel[] = [];
  for (const level of keys) {
    const name = `keys[${levels.length}]`;
    if (typeof level === "function") {
      levels.push({ key: level, order: shared });
      continue;
    }
    if (typeof level !== "object" || !level) reject(name, "a key function or { key, … }", level);
    const { key, descending = shared.descending, missing = shared.missing, compare = shared.compare } = level;
    checkFunction(`${name}.key`, key);
    levels.push({ key, order: checkKeyOrder({ descending, missing, compare }, name) });
  }
  return levels;
}
