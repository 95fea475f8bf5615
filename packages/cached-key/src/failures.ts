import type { Comparator } from "@x/core-kernels";
import type { CheckedLevel } from "@x/core-kernels/internal";

/** Carries what a callback threw past the kernels, and tells it apart from the library's own errors. */
export class Failure {
  constructor(
    readonly error: unknown,
    readonly index: number,
  ) {}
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

/** `compare`, throwing a `Failure` in place of its error. It keeps its properties, through which a collation is fast. */
export function guardedCompare<T>(compare: Comparator<T>): Comparator<T> {
  const guarded: Comparator<T> = (a, b) => {
    try {
      return compare(a, b);
    } catch (error) {
      throw new Failure(error, -1);
    }
  };
  return Object.assign(guarded, compare);
}

/** A level whose callbacks throw a `Failure`. A sort calls its key once per element, in order, so the calls count the index. */
export function guardedLevel({ key, order, given }: CheckedLevel): CheckedLevel {
  let index = -1;
  return {
    key(item) {
      index++;
      try {
        return key(item);
      } catch (error) {
        // Only a property that is there can have a getter. Else this is our own error, for a name that is meant as a path.
        const isBadArgument = typeof given === "string" && !(given in Object(item));
        throw isBadArgument ? error : new Failure(error, index);
      }
    },
    order: order.compare ? { ...order, compare: guardedCompare(order.compare) } : order,
  };
}
