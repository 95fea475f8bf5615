import type { Key } from "@x/core-kernels";

/** Where a cell comes from: a key function, the name or index of a property, or `undefined` for the item itself. */
export type Source<T> = Key<T, unknown> | PropertyKey | undefined;

/** A key function that gives a `V`, or `null` for a blank cell. */
export type CellKey<T, V> = (item: T, index?: number) => V | null;

/** The order of day and month in a date whose year comes last. */
export type DateFields = "dmy" | "mdy";

/** Names with dots between them, or a list of names. */
export type Path = string | readonly (string | number)[];
