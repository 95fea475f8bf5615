// A call of each function that takes keys, as text.

export const PREAMBLE = `
import type { Key, KeyOrder, Level, NamedLevel, Order, Sortable } from "@x/core-kernels";
interface Version { major: number }
interface Row { id: number; price: number; name: string; kind: "id" | "name"; note?: string | null; version: Version | null; at: Date }
declare const rows: Row[], cells: string[][], pairs: [string, number][], records: Record<string, unknown>[];
declare const mixed: ({ id: number; at: Date } | { id: string; note: string } | null)[];
declare const collator: Intl.Collator, untyped: any, text: string, column: number, flag: boolean;
declare const levels: Level<Row>[], state: NamedLevel<Row>[], keyOrName: Key<Row>, maybe: Order | undefined;
declare const byMajor: (a: Version, b: Version) => number;
declare const tag: unique symbol, tagged: { [tag]: number }[];`;

/** By a function's name: the arguments before its keys, and the type arguments before theirs. `$` is the array, and `#` its item. */
const each = (names, before, types) => names.split(" ").map((name) => ({ name, before, types }));
export const SORTS = [
  ...each(
    "sortUnstableByKey sortByCachedKey trySortByCachedKey sortByCachedKeyAsync stoogeSortByKey",
    "$, ",
    "#[], ",
  ),
  ...each(
    "toSortedByCachedKey argsort rank minByKey maxByKey isSortedByKey isSortedUntilByKey",
    "$, ",
    "#, ",
  ),
  ...each("selectNthByKey", "$, 0, ", "#[], "),
  ...each("partialSortByKey", "$, 0, 1, ", "#[], "),
  ...each("sortedSliceByKey", "$, 0, 1, ", "#, "),
  ...each("kSmallestByKey kLargestByKey", "$, 1, ", "#, "),
  ...each("insertSortedByKey", "$, $[0], ", "#, "),
  ...each("mergeByKey mergeAsyncByKey", "[$, $], ", "#, "),
  ...each("unionByKey intersectionByKey differenceByKey", "$, $, ", "#[], #[], "),
  ...each("lowerBoundByKey upperBoundByKey binarySearchByKey", "$, untyped as never, ", "#[], "),
  ...each("$.stoogeSortByKey", "", ""),
];
export const REPEATS = [
  ...each("dedupByKey partitionDedupByKey", "$, ", "#[], "),
  ...each("dedupIterByKey runsByKey", "$, ", "#, "),
];
export const ASYNC_REPEATS = each("dedupAsyncByKey runsAsyncByKey", "$, ", "#, ");
/** These have no items, whose type must come from elsewhere. */
export const MAKERS = [...each("comparing", "", "#, "), ...each("shortlist", "3, ", "#, ")];
/** These take no `compare`. */
export const READERS = [
  ...each("keysOf", "$[0], ", "#, "),
  ...each("medianByKey", "$, ", "#, "),
  ...each("quantileByKey", "$, 0.5, ", "#, "),
  ...each("quantileByKey", "$, [0.5], ", "#, "),
  ...each("nearestByKey", "$, 5, ", "#[], "),
];

/** `args` are the keys and the order. With `spelled`, the call has explicit type arguments. */
export function callOf({ name, before, types }, args, { array = "rows", spelled } = {}) {
  const explicit = spelled === undefined ? "" : `<${(types + spelled).replace(/, $/, "")}>`;
  const call = `${name}${explicit}(${before}`
    .replaceAll("$", array)
    .replaceAll("#", `(typeof ${array})[number]`);
  return `${call}${args});`;
}
