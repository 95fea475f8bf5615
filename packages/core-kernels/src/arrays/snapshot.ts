import { keepGeneric, write } from "./generic-access.js";

/**
 * A private copy of `items`, always of the element kind that holds any value. Loops over it see one
 * kind of array, and small integers stay small integers on their way back.
 */
export function snapshot<T>(items: Iterable<T>): T[] {
  const copy = [...items];
  const first = copy.at(0);
  if (typeof first === "number") {
    keepGeneric();
    write<unknown>(copy, 0, null);
    write<unknown>(copy, 0, first);
  }
  return copy;
}
