import { iteratesAsArray, orEmpty } from "@x/core-kernels/internal";
import type { Ordering } from "./ordering.js";
import { checkSources, END, itemIn, type Reader, readerOf } from "./sources.js";
import { Tournament } from "./tournament.js";

/** Checks its arguments at once, and reads nothing before it is read. */
export function merging<T>(
  sources: Iterable<Iterable<T>>,
  ordering: Ordering,
): Generator<T, void, undefined> {
  return new Merge(checkSources(sources, Symbol.iterator), ordering);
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
  private readonly readers: Reader[] = [];
  /** The sources that can be read by index, which takes half the time. */
  private readonly arrays: (T[] | undefined)[];
  private state: "idle" | "reading" | "ended" = "idle";
  /** The source of the last item, or -1 before the first. */
  private last = -1;

  constructor(
    private readonly sources: Iterable<T>[],
    ordering: Ordering,
  ) {
    super();
    this.tournament = new Tournament(ordering, sources.length);
    this.arrays = sources.map((source) => (iteratesAsArray(source) ? source : undefined));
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
    const { readers, last } = this;
    this.state = "reading";
    try {
      if (last >= 0) this.advance(last);
      else {
        this.sources.forEach((source, i) => {
          readers.push(readerOf(orEmpty(source)[Symbol.iterator](), i));
          this.advance(i);
        });
      }
    } catch (error) {
      this.state = "idle";
      this.throw(error);
    }
    this.last = this.tournament.winner;
    this.state = this.last < 0 ? "ended" : "idle";
  }

  private advance(source: number): void {
    const array = this.arrays[source];
    if (array) {
      const index = this.tournament.counts[source];
      if (index < array.length) this.tournament.enter(source, array[index]);
      else this.tournament.retire(source);
      return;
    }
    const reader = this.readers[source];
    reader.isOpen = false;
    const item = itemIn(reader.next.call(reader.iterator), source);
    reader.isOpen = item !== END;
    if (reader.isOpen) this.tournament.enter(source, item as T);
    else this.tournament.retire(source);
  }

  /** Closes all even if some throw. The first such error is thrown, unless it would hide an earlier one. */
  private close(hasFailed: boolean): void {
    this.checkNotReading();
    this.state = "ended";
    const errors: unknown[] = [];
    for (const { iterator, isOpen } of this.readers.splice(0)) {
      try {
        if (isOpen) iterator.return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length && !hasFailed) throw errors[0];
  }
}
