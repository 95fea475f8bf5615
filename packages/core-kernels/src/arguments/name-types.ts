// The types for a name or a level that an application keeps in a variable. The deprecated ones are for the
// declarations of siblings that have not been upgraded.
import type { Key, Order, Sortable } from "./types.js";

/** The names of the properties that any member of `T` has. */
type Names<T> = T extends unknown ? keyof T & string : never;

/** What the name `N` reads from a `T`: `undefined` from a member that lacks it. */
type PropertyOf<T, N> = T extends unknown ? (N extends keyof T ? T[N] : undefined) : never;

/** The names of those properties of `T` whose values are all `V`, optional ones included. */
export type KeyName<T, V = Sortable> = { [N in Names<T>]: PropertyOf<T, N> extends V ? N : never }[Names<T>];

/** Any name of a property of `T`, from which the compiler infers `N`. @deprecated Use `AnyKeys`. */
export type Named<T, N> = N & Names<T>;

/** What the name `N` reads from a `T`; or `K`, where the key is a function and `N` is no name. */
export type ValueOf<T, N, K = unknown> = N extends string
  ? string extends N
    ? K
    : Awaited<PropertyOf<T, N>>
  : K;

/** A key in natural order, which gives `S`; or a key with a comparator, which is the name `N` or returns `K` as `R`. */
export type LevelOrName<T, S, K, R, N, Result = number | bigint> =
  | Key<T, S>
  | KeyName<T, S>
  | (Order & { key: Key<T, S> | KeyName<T, S>; compare?: undefined })
  | (Order & {
      key: Key<T, R> | Named<T, N>;
      compare(a: NonNullable<ValueOf<T, N, K>>, b: NonNullable<ValueOf<T, N, K>>): Result;
    });

/** A `Level` whose key may also be the name of a property. One without functions is plain JSON. */
export type NamedLevel<T, K = unknown> = LevelOrName<T, Sortable, K, K, unknown>;

/**
 * Any number of levels. So that an inline `compare` can infer its parameters, `A` to `D` stand for what the first four
 * key functions return, and `E` to `H` for the first four names.
 *
 * @deprecated Use `Keys`.
 */
export type AnyLevels<T, A, B, C, D, E, F, G, H, Result = number | bigint> = readonly [
  LevelOrName<T, Sortable, A, A, E, Result>?,
  LevelOrName<T, Sortable, B, B, F, Result>?,
  LevelOrName<T, Sortable, C, C, G, Result>?,
  LevelOrName<T, Sortable, D, D, H, Result>?,
  ...LevelOrName<T, Sortable, unknown, unknown, unknown, Result>[],
];

/** The order beside a list of levels, which gives their defaults. @deprecated Use `KeysOrder`. */
export interface LevelsOrder<Result = number | bigint> extends Order {
  /** Orders the keys that are not missing, at each level without a `compare` of its own. Its parameters may have any type. */
  compare?: { compare(a: unknown, b: unknown): Result }["compare"] | undefined;
}
