import type { Sortable } from "@x/core-kernels";
import { reject } from "@x/core-kernels/internal/lite";
import { isBlank } from "./cell.js";
import type { AtPath, CellKey, Path } from "./types.js";

/**
 * A key that gives the value at a path, or `null` if a step is missing or the value is blank. O(steps) a call.
 *
 * @param path - Names with dots between them; or a list of names, which may hold dots themselves. Where text finds
 * nothing, it is the name of a property of the item, such as "Sepal.Length".
 * @typeParam V - The type of the value, taken from where the key is used. The function that gets the key checks it at run time.
 * @throws `TypeError` for a path of another form, such as `"tags[0]"`.
 * @example
 * ```ts
 * import { atPath } from "@x/cells";
 *
 * [{ engine: { cyl: 8 } }, {}].map(atPath("engine.cyl")); // => [8, null]
 * ```
 */
export function atPath<V = Sortable>(path: Path): CellKey<unknown, AtPath<V>> {
  const steps =
    typeof path === "string" && !/\[\d+\]/.test(path)
      ? path.split(".")
      : Array.isArray(path) && Array.from(path);
  if (!steps || steps.some((step) => !["string", "number", "symbol"].includes(typeof step)))
    return reject("path", 'like "tags.0", or a list of names', path);
  return (item) => {
    let value = item;
    for (let i = 0; i < steps.length; i++)
      value = (value as Record<PropertyKey, unknown> | undefined)?.[steps[i]];
    if (value === undefined && typeof path === "string")
      value = (item as Record<string, unknown> | undefined)?.[path];
    return isBlank(value) ? null : (value as AtPath<V>);
  };
}
