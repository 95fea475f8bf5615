import { iteratesAsArray, orEmpty } from "@x/core-kernels/internal";
import { MergeQueue } from "./merge-queue.js";
import type { Ordering } from "./ordering.js";
import { checkSources, END, itemIn, type Reader, readerOf } from "./sources.js";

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
  private readonly queue: MergeQueue<T>;
  private readonly readers: Reader[] = [];
  /** The sources that can be read by index, which takes half the time. */
  private readonly arrays: (T[] | undefined)[];
  private state: "new" | "idle" | "reading" | "ended" = "new";

  constructor(
    private readonly sources: Iterable<T>[],
    ordering: Ordering,
  ) {
    super();
    this.queue = new MergeQueue(ordering);
    this.arrays = sources.map((source) => (iteratesAsArray(source) ? source : undefined));
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<T, void> {
    this.checkNotReading();
    const { heads } = this.queue;
    if (this.state !== "ended") this.step();
    const done = this.state === "ended";
    return { value: done ? undefined : heads[0].item, done } as IteratorResult<T, void>;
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
    const isNew = this.state === "new";
    this.state = "reading";
    try {
      if (isNew) this.start();
      else this.advance();
    } catch (error) {
      this.state = "idle";
      this.throw(error);
    }
    this.state = this.queue.heads.length ? "idle" : "ended";
  }

  private start(): void {
    this.sources.forEach((source, i) => {
      this.readers.push(readerOf(orEmpty(source)[Symbol.iterator](), i));
      const item = this.read(i);
      if (item !== END) this.queue.add(i, item as T);
    });
  }

  private advance(): void {
    const { queue } = this;
    const { source, index } = queue.heads[0];
    const array = this.arrays[source];
    if (array !== undefined && index + 1 < array.length) queue.replaceFirst(array[index + 1]);
    else {
      const item = array === undefined ? this.read(source) : END;
      if (item === END) queue.removeFirst();
      else queue.replaceFirst(item as T);
    }
  }

  /** A source's next item, or `END`. */
  private read(source: number): unknown {
    const reader = this.readers[source];
    reader.isOpen = false;
    const item = itemIn(reader.next.call(reader.iterator), source);
    reader.isOpen = item !== END;
    return item;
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
