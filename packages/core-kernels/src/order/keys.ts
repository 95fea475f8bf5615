import { reject } from "../checks.js";

/** A key after its check. */
export type KeyFunction = (item: unknown) => unknown;

/** A name with a sign, a dot, a bracket or a final "asc" or "desc" may be meant as a direction or a path. */
const AMBIGUOUS = /^[-+]|[.[]|(?:^|[\W_])(?:a|de)sc$/i;
/** Captures what comes before a direction, such as the "n" of "n: desc". */
const BEFORE_DIRECTION = /^(.*?[^\s!-/:-@[-`{-~])[\s!-/:-@[-`{-~]+(?:a|de)sc$/is;
const ONLY_DIRECTION = /^(?:a|de)sc$/i;

const ONE_PARAMETER =
  "a function of one parameter (a comparator goes to the By form or in { compare }; for an index, use argsort and take)";

/**
 * A key function, from one or from the name, index or symbol of a property.
 *
 * @param name - What an error calls it.
 * @param isInList - Whether it stands bare in a list, where "asc" or "desc" may be meant for the entry before.
 */
export function checkKey(key: unknown, name = "key", isInList = false): KeyFunction {
  if (typeof key !== "function") return checkName(key, name, isInList);
  if (key.length === 2) reject(name, ONE_PARAMETER, key);
  return key as KeyFunction;
}

function checkName(key: unknown, name: string, isInList: boolean): KeyFunction {
  if (typeof key === "string")
    return isAmbiguous(key) ? keyCheckingItems(key, name, isInList) : keyNamed(key);
  const isProperty = typeof key === "symbol" || (typeof key === "number" && key >>> 0 === key);
  return isProperty ? keyNamed(key) : reject(name, "a function, name or index", key);
}

/** The key that reads a property. With `?.` for a missing item, an engine would box each number that it reads. */
export function keyNamed(property: PropertyKey): KeyFunction {
  return (item) => (item ?? Object.create(null))[property];
}

/** Whether only the items can show that `property` is meant as the name of one. */
export function isAmbiguous(property: string): boolean {
  return AMBIGUOUS.test(property);
}

/** Reads a property whose name is ambiguous. The first item that has it, or has what it may stand for, shows which is meant. */
function keyCheckingItems(property: string, name: string, isInList: boolean): KeyFunction {
  const unsigned = property.replace(/^[-+]/, "");
  const undirected = BEFORE_DIRECTION.exec(unsigned)?.[1] ?? unsigned;
  const [firstStep] = undirected.replace(/^\[|\]/g, "").split(/[.[]/);
  const isDirection = isInList && ONLY_DIRECTION.test(property);
  const read = keyNamed(property);
  let isSettled = false;
  return (item) => {
    if (!isSettled && item !== null && item !== undefined) {
      const object = Object(item);
      isSettled = property in object;
      if (!isSettled && (isDirection || undirected in object || firstStep in object))
        reject(
          name,
          "a name (for a path use atPath from @x/cells, for a direction { key, descending })",
          property,
        );
    }
    return read(item);
  };
}
