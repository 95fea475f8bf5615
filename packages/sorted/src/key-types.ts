// The types of a search by keys. `A` is what a key function returns, and `B` is the key as it was given.
import type { IfName, KeysOrder, Property, Uninferred } from "@x/core-kernels/internal";

/** The key of a `T` under `B`: a name's property, a `List` for levels, and else `K`. */
type KeyOf<T, B, List, K> = IfName<
  B,
  string extends B ? unknown : Awaited<Property<T, B, undefined>>,
  B extends readonly unknown[] ? List : K
>;

/** Adds nothing to a union, but makes the compiler infer `A` from a key function. */
export type InferResult<A> = A extends unknown ? never : (...args: never) => A;

type Target<T, A, B, Wider> =
  | KeyOf<T, B, readonly unknown[], Uninferred<A>>
  | (B extends (...args: never) => infer K
      ? [K] extends [Wider]
        ? Uninferred<Wider>
        : K
      : B extends PropertyKey | object
        ? never
        : unknown)
  // Generic code has no value of a conditional type, but has one of this. Beside a key function, it is `A`.
  | (T[B & keyof T] & Uninferred<A>)
  | null
  | undefined;

/**
 * What a search looks for: a key, perhaps of the type `Wider`; or beside levels, an array of the first keys. The first
 * branch is there to infer `Wider` from the whole of a union.
 */
export type TargetOf<T, A, B, Wider> = [B] extends [never]
  ? Wider | Target<T, A, B, Wider>
  : Target<T, A, B, Wider>;

/** `A`, or the values of the property that it names as an explicit type argument. */
type Searched<T, A> = IfName<A, A extends string ? (string extends A ? A : Property<T, A>) : A, A>;

/** The order of a search. */
export type SearchOrder<T, A, B> = KeysOrder<T, B extends object ? A : Searched<T, A>, B>;

/** What `keysOf` gives. `C` is `never` unless explicit type arguments stand for levels. */
export type KeysOf<T, A, B, C> = [C] extends [never] ? KeyOf<T, B, unknown[], A> : unknown[];
