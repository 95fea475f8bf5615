import type { Comparator, Key, KeyOrder } from "@x/core-kernels";
import { type Level as CheckedLevel, checkFunction, checkKeyOrder, reject } from "@x/core-kernels/internal";

/**
 * Checks a key function or a list of levels. What a level leaves open, `order` decides.
 *
 * @param wrap - Applied to each `compare`.
 */
export function checkLevels(
  keys: unknown,
  order?: KeyOrder<never>,
  wrap?: (compare: Comparator<unknown>) => Comparator<unknown>,
): CheckedLevel[] {
  const shared = checkKeyOrder(order, "order", { wrap });
  if (typeof keys === "function") return [{ key: keys as Key<unknown>, order: shared }];
  if (!Array.isArray(keys)) reject("keys", "a key function or a list of levels", keys);
  return Array.from(keys, (level, i) => {
    if (typeof level === "function") return { key: level, order: shared };
    const name = `keys[${i}]`;
    if (typeof level !== "object" || !level) reject(name, "a key function or { key, … }", level);
    const { key } = level;
    checkFunction(`${name}.key`, key);
    return { key, order: checkKeyOrder(level, name, { ...shared, wrap }) };
  });
}
