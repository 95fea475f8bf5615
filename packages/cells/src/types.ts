import type { Name, Sortable } from "@x/core-kernels";
import type { Uninferred } from "@x/core-kernels/internal/lite";

/** Where a cell comes from: a key function, the name or index of a property, or `undefined` for the item itself. */
export type Source<T> =
  | ((item: T) => unknown)
  | (unknown extends T ? PropertyKey : Name<Uninferred<T>>)
  | undefined;

/** A key function that gives a `V`, or `null` for a blank cell. */
export type CellKey<T, V> = (item: T) => V | null;

/** The order of day and month in a date whose year comes last. */
export type DateFields = "dmy" | "mdy";

/** Names with dots between them, or a list of names. */
export type Path = string | readonly PropertyKey[];

/** The type of the value at a path: `V`, or `Sortable` where nothing says more. */
export type AtPath<V> = unknown extends V ? Sortable : V;
