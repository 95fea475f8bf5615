// Reads the sources of a merge as `for…of` and `for await` do.
import { reject } from "@x/core-kernels/internal";

/** The sources as a private list, each of which has one of the `methods`. */
export function checkSources<S>(sources: Iterable<S>, ...methods: PropertyKey[]): S[] {
  if (typeof sources?.[Symbol.iterator] !== "function") reject("sources", "a list of iterables", sources);
  return Array.from(sources, (source, i) => {
    const isSource = methods.some(
      (method) => typeof (source as Record<PropertyKey, unknown>)?.[method] === "function",
    );
    return isSource ? source : reject(`sources[${i}]`, "iterable", source);
  });
}

/** What a source gives in place of an item when it has ended. */
export const END: unique symbol = /* @__PURE__ */ Symbol();

/** A source that has been started. */
export interface Reader {
  iterator: Iterator<unknown> | AsyncIterator<unknown>;
  /** Looked up once. */
  next(): unknown;
  /** False once it has ended or failed: then it must not be closed. */
  isOpen: boolean;
}

export function readerOf(iterator: Reader["iterator"], source: number): Reader {
  const next = iterator?.next;
  if (typeof next !== "function")
    reject(`the iterator of sources[${source}]`, "an object with next", iterator);
  return { iterator, next, isOpen: true };
}

/** The item in a result of `next`, or `END`. Call it at once: an iterator may use the same object again. */
export function itemIn(result: unknown, source: number): unknown {
  if (typeof result === "object" ? !result : typeof result !== "function") {
    reject(`each result of sources[${source}]`, "an object like { value, done }", result);
  }
  const next = result as IteratorResult<unknown>;
  return next.done ? END : next.value;
}
