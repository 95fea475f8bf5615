import { checkIterable } from "@x/core-kernels/internal";

/** What `for await` reads. */
export type AsyncItems<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;

/** Throws unless `for await` can read `items`. */
export function checkAsyncItems(items: unknown): void {
  // Hermes lacks the symbol, and Babel's async generators then use this name.
  if (
    typeof (items as Record<PropertyKey, unknown>)?.[Symbol.asyncIterator ?? "@@asyncIterator"] !== "function"
  )
    checkIterable(items as Iterable<unknown>);
}
