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
  return new Merge(checkSources(sources, Symbol.iterator), rule);
}

/** A class with the prototype of all iterators, which has `map`, `take` and the like in newer runtimes and polyfills. */
function iteratorClass(): new () => object {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base as never;
}

const Base = /* @__PURE__ */ iteratorClass();

/** It behaves as a generator does. A real one could not be inlined into its reader, and takes a fifth longer. */
class Merge<T> extends Base implements Generator<T, void, undefined> {
  private readonly tournament: Tournament<T>;
  /** The iterators that have been started, and have neither ended nor failed. */
  private readonly open: (Iterator<T> | undefined)[] = [];
  private state: "idle" | "reading" | "ended" = "idle";
  /** The source of the last item, or -1 before the first. */
  private last = -1;

  constructor(
    private readonly sources: Iterable<T>[],
    rule: Rule,
  ) {
    super();
    this.tournament = new Tournament(rule, sources.length);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<T, void> {
    this.checkNotReading();
    if (this.state === "idle") this.step();
    const done = this.state === "ended";
    return { value: done ? undefined : this.tournament.items[this.last], done } as IteratorResult<T, void>;
  }

  return(value: undefined): IteratorResult<T, void> {
    this.close(false);
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.close(true);
    throw error;
  }

  private checkNotReading(): void {
    if (this.state === "reading") throw TypeError("a merge cannot be used by its own sources or callbacks");
  }

  private step(): void {
    const { open, last } = this;
    this.state = "reading";
    try {
      if (last >= 0) this.advance(last);
      else for (const source of this.sources) this.advance(open.push(source[Symbol.iterator]()) - 1);
    } catch (error) {
      this.state = "idle";
      this.throw(error);
    }
    this.last = this.tournament.winner;
    this.state = this.last < 0 ? "ended" : "idle";
  }

  private advance(source: number): void {
    let next: IteratorResult<T> | undefined;
    try {
      next = (this.open[source] as Iterator<T>).next();
    } finally {
      if (!next || next.done) this.open[source] = undefined;
    }
    if (next.done) this.tournament.retire(source);
    else this.tournament.enter(source, next.value);
  }

  /** Closes all even if some throw. The first such error is thrown, unless it would hide an earlier one. */
  private close(hasFailed: boolean): void {
    this.checkNotReading();
    this.state = "ended";
    const errors: unknown[] = [];
    for (const iterator of this.open.splice(0)) {
      try {
        iterator?.return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length && !hasFailed) throw errors[0];
  }
}
