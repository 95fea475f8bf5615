import { reject } from "../checks.js";
import { COMPARATOR } from "./misuse.js";
import { pathOf } from "./options.js";

/** A key after its check. */
export type KeyFunction = (item: unknown, index: number) => unknown;

type Item = Record<PropertyKey, unknown> | null | undefined;

/** How other libraries put a direction into a name. */
const DIRECTION = /^-| +(a|de)sc$/i;

/**
 * A key function, from one or from the name, index or symbol of a property.
 *
 * @param depth - Its index, if it is in a list.
 * @param field - Where it is within that level.
 */
export function checkKey(key: unknown, depth?: number, field?: string): KeyFunction {
  if (typeof key === "string" || typeof key === "symbol" || (typeof key === "number" && key >>> 0 === key))
    return (
      typeof key === "string" && isDoubtful(key, field) ? checkingItems(key) : keyNamed(key as PropertyKey)
    ) as KeyFunction;
  if (typeof key !== "function")
    return reject(pathOf(depth ?? "key", field), "a function, name or index", key);
  if (COMPARATOR in key)
    reject(pathOf(depth ?? "key", field), "a key (a comparator goes in { compare })", key);
  return key as KeyFunction;
}

/** The key that reads a property. */
export function keyNamed(name: PropertyKey): KeyFunction {
  return (item) => (item as Item)?.[name];
}

/** Whether a name may be meant as a path or a direction. In a list, so may a bare "asc" or "desc". */
export function isDoubtful(name: string, field?: string): boolean {
  return DIRECTION.test(name) || /\./.test(name) || (field === "" && /^(a|de)sc$/.test(name));
}

/** Reads the property with a doubtful name. The first item that has it, or has what it may stand for, shows which is meant. */
function checkingItems(name: string): (item: Item) => unknown {
  const undirected = name.replace(DIRECTION, "");
  const [head] = undirected.split(".");
  let isChecked = false;
  return (item) => {
    if (!isChecked && item != null) {
      const object = Object(item);
      isChecked = name in object;
      if (!isChecked && (head === name || head in object || undirected in object)) {
        reject(
          "key",
          "a name (for a path use atPath from @x/cells, for a direction { key, descending })",
          name,
        );
      }
    }
    return item?.[name];
  };
}
