import { reject } from "./errors.js";
import { pathOf } from "./order.js";
import type { Key } from "./types.js";

type Item = Record<string, unknown> | null | undefined;

/**
 * A key function, from one or from the name of a property.
 *
 * @param depth - Its index, if it is in a list.
 * @param field - Where it is within that level. Other libraries take a bare "asc" or "desc" as a direction.
 */
export function checkKey<T>(key: unknown, depth?: number, field?: string): Key<T, unknown> {
  if (typeof key === "function") return key as Key<T, unknown>;
  if (typeof key !== "string")
    return reject(pathOf(depth ?? "key", field), "a function or a property's name", key);
  const isDoubtful = key.includes(".") || (field === "" && /^(a|de)sc$/.test(key));
  return (isDoubtful ? checkingFirstItem(key) : (item: Item) => item?.[key]) as Key<T, unknown>;
}

/** Reads a property whose name may be meant as a path or a direction. The first item shows whether it is. */
function checkingFirstItem(name: string): (item: Item) => unknown {
  let isChecked = false;
  return (item) => {
    if (!isChecked && item != null) {
      const [head] = name.split(".");
      if (!(name in Object(item)) && (head === name || head in Object(item))) {
        reject(
          "key",
          "a property's name (for a path give a function, for a direction { key, descending })",
          name,
        );
      }
      isChecked = true;
    }
    return item?.[name];
  };
}
