import { reject } from "@x/core-kernels/internal";
import type { Rule } from "./rules.js";
import { Tournament } from "./tournament.js";

/** The sources as a private list, each of which has one of the `methods`. */
export function checkSources<S>(sources: Iterable<S>, ...methods: symbol[]): S[] {
  if (typeof sources?.[Symbol.iterator] !== "function") reject("sources", "a list of iterables", sources);
  return Array.from(sources, (source, i) => {
    const isSource = methods.some(
      (method) => typeof (source as Record<symbol, unknown>)?.[method] === "function",
    );
    return isSource ? source : reject(`sources[${i}]`, "iterable", source);
  });
}

/** Checks its arguments at once, and reads nothing before it is read. */
export function merging<T>(sources: Iterable<Iterable<T>>, rule: Rule): Generator<T, void, undefined> {
  return itemsOf(checkSources(sources, Symbol.iterator), rule);
}

function* itemsOf<T>(sources: Iterable<T>[], rule: Rule): Generator<T, void, undefined> {
  const tournament = new Tournament<T>(rule, sources.length);
  /** The iterators that have been started, and have neither ended nor failed. */
  const open: (Iterator<T> | undefined)[] = [];
  const advance = (source: number, iterator: Iterator<T>): void => {
    let next: IteratorResult<T> | undefined;
    try {
      next = iterator.next();
    } finally {
      if (!next || next.done) open[source] = undefined;
    }
    if (next.done) tournament.retire(source);
    else tournament.enter(source, next.value);
  };

  let hasFailed = false;
  try {
    for (const source of sources) {
      const iterator = source[Symbol.iterator]();
      advance(open.push(iterator) - 1, iterator);
    }
    for (let { winner } = tournament; winner >= 0; winner = tournament.winner) {
      yield tournament.items[winner];
      advance(winner, open[winner] as Iterator<T>);
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    closeAll(open, hasFailed);
  }
}

/** Closes all even if some throw. The first such error is thrown, unless it would hide an earlier one. */
function closeAll(iterators: (Iterator<unknown> | undefined)[], hasFailed: boolean): void {
  const errors: unknown[] = [];
  for (const iterator of iterators) {
    try {
      iterator?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length && !hasFailed) throw errors[0];
}
