// The types of keys and levels in the signatures of every package.
//
// A function that takes keys has two overloads, without `order` and with it. They differ in their number of arguments,
// so the compiler reports a mistake for one alone. After the item's type, both have eight type parameters, which give
// an inline `compare` the types of its parameters:
//
// - `A` is what a key function returns, and `B` is the key as it was given: a function, a name or a list.
// - `E` to `H` are the keys of the first four levels, as they were given.
// - With explicit type arguments and levels, `A` to `D` are what the first four key functions return.
import type { Key, Order, Sortable } from "./types.js";

/** The default of a type parameter that the compiler infers. */
export type _ = unknown;

/** Adds nothing to a union, but makes the compiler infer `Given` from the argument. */
export type Infer<Given> = Given extends unknown ? never : Given;

/** `T`, in a place from which nothing is inferred. TypeScript has its own `NoInfer` only from 5.4 on. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/**
 * `Rest`, as the last parameters of an overload that serves only where `Actual` is a `Wanted`. Elsewhere no call has its
 * number of arguments, so the compiler leaves it out of its messages.
 */
export type OnlyIf<Actual, Wanted, Rest extends unknown[]> = [Actual] extends [Wanted]
  ? Rest
  : [never, never, never];

type NameInUnion<T> = T extends unknown ? keyof T : never;

/** The name, index or symbol of a property that `T` has, or any member of that union. */
export type Name<T> = keyof T | NameInUnion<T>;

/** What the name `N` reads from a `T`: `Absent` from a member of the union that lacks it. */
export type Property<T, N, Absent = never> = T extends unknown ? (N extends keyof T ? T[N] : Absent) : never;

/** What a family of functions asks of its callbacks. */
export interface Rules<Natural = unknown, Result = unknown, Awaits = boolean> {
  /** What a key may return where it has no `compare`. */
  natural: Natural;
  /** What a `compare` returns. */
  result: Result;
  /** Whether a key may be a promise. */
  awaits: Awaits;
}

/** The rules of a sort. */
export interface Sorting extends Rules<Sortable, number | bigint, false> {}

type Returned<K, R extends Rules> = R["awaits"] extends true ? K | PromiseLike<K> : K;
type Settled<K, R extends Rules> = R["awaits"] extends true ? Awaited<K> : K;

/** `Then` is an argument, so that generic code keeps its `T[K]` where the compiler puts `keyof T` in the place of `Given`. */
export type IfName<Given, Then, Else> = Given extends PropertyKey ? Then : Else;

/** What a `compare` gets beside the key `Given`: a property's values, or else `K`. */
type Compared<T, Given, K, R extends Rules> = NonNullable<IfName<Given, Settled<Property<T, Given>, R>, K>>;

/** As a method, it also accepts a comparator of a narrower type, such as a collator's for a column that holds text. */
type Compare<K, R extends Rules> = { compare(a: K, b: K): R["result"] }["compare"];

type ResultOf<Given, Explicit, R extends Rules> = Given extends (...args: never) => Returned<infer K, R>
  ? K
  : Uninferred<Explicit>;

/** A level in natural order. */
interface NaturalLevel<T, R extends Rules> extends Order {
  /** A function `(item, index) => key`, or the name of a property. */
  key: Name<T> | Key<T, R["natural"]>;
  compare?: undefined;
}

/** A level with a comparator. */
interface CustomLevel<T, Given, Explicit, R extends Rules> extends Order {
  /** A function `(item, index) => key`, or the name of a property. */
  key: Name<T> | ((item: T, index: number) => unknown) | Infer<Given>;
  /** Orders the keys that are not missing. */
  compare: Compare<Compared<T, Given, ResultOf<Given, Explicit, R>, R>, R>;
}

type AnyLevel<T, Given, Explicit, R extends Rules> =
  | Name<T>
  | Key<T, R["natural"]>
  | NaturalLevel<T, R>
  | CustomLevel<T, Given, Explicit, R>;

/** Any number of levels, of which a later one decides only ties. */
export type LevelList<T, A, B, C, D, E, F, G, H, R extends Rules = Sorting> = readonly [
  AnyLevel<T, E, A, R>?,
  AnyLevel<T, F, B, R>?,
  AnyLevel<T, G, C, R>?,
  AnyLevel<T, H, D, R>?,
  ...AnyLevel<T, unknown, unknown, R>[],
];

/** The name of a property, a function that gives a key in natural order, or a list of levels. */
export type Keys<T, A, B, C, D, E, F, G, H, R extends Rules = Sorting> =
  | Name<T>
  | Key<T, R["natural"]>
  | LevelList<T, A, B, C, D, E, F, G, H, R>;

/** `Keys` beside an order, whose `compare` allows a key of any type. */
export type AnyKeys<T, A, B, C, D, E, F, G, H, R extends Rules = Sorting> =
  | Name<T>
  | Infer<B>
  | ((item: T, index: number) => Returned<A, R>)
  | LevelList<T, A, B, C, D, E, F, G, H, R>;

/** Explicit type arguments do not show whether `A` belongs to one key or to the first of several, so any function passes. */
type IfExplicit<B> = B extends PropertyKey | CallableFunction | readonly unknown[] | undefined
  ? never
  : CallableFunction;

/** The order beside a key, or the defaults beside levels. */
export interface KeysOrder<T, A, B, R extends Rules = Sorting> extends Order {
  /** Replaces natural order for the keys that are not missing. */
  compare?: Compare<Compared<T, B, A, R>, R> | IfExplicit<B> | undefined;
}

/** `AnyKeys`, or `undefined` for the items themselves. */
export type OptionalKeys<T, A, B, C, D, E, F, G, H> = AnyKeys<T, A, B, C, D, E, F, G, H> | (B & undefined);

/** The order beside `OptionalKeys`. */
export type OptionalKeysOrder<T, A, B> = KeysOrder<
  T,
  B extends undefined ? Uninferred<T> : A & (unknown extends A & B ? Uninferred<T> : unknown),
  B
>;
