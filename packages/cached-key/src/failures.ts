import type { Comparator } from "@x/core-kernels";
import type { KeyFunction } from "@x/core-kernels/internal";

/** Carries what a callback threw past the kernels, and tells it apart from the library's own errors. */
export class Failure {
  constructor(
    readonly error: unknown,
    readonly index: number,
  ) {}
}

/** `callback`, throwing a `Failure` in place of its error. A key's second argument is the index. */
export function guarded<A, B, R>(callback: (a: A, b: B) => R, isKey: boolean): (a: A, b: B) => R {
  return (a, b) => {
    try {
      return callback(a, b);
    } catch (error) {
      throw new Failure(error, isKey ? (b as number) : -1);
    }
  };
}

export function failureOf(sort: () => void): Failure | undefined {
  try {
    sort();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Failure) return thrown;
    throw thrown;
  }
}

/** A guarded `compare` that keeps its properties, through which a collation is fast. */
export function guardedCompare(compare: Comparator<unknown>): Comparator<unknown> {
  return Object.assign(guarded(compare, false), compare);
}

/** The key of a name, whose own error for a name that is meant as a path or a direction is no `Failure`. */
export function guardedName(key: KeyFunction, name: string): KeyFunction {
  const guardedKey = guarded(key, true);
  // Only a property that is there can have a getter that throws.
  return (item, index) => (name in Object(item) ? guardedKey : key)(item, index);
}
