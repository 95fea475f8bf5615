import { asyncIteratorKey, interruptible, orEmpty } from "@x/core-kernels/internal";
import { MergeQueue } from "./merge-queue.js";
import type { Ordering } from "./ordering.js";
import { checkSources, END, itemIn, type Reader, readerOf } from "./sources.js";
import type { AsyncSource } from "./types.js";

interface AsyncReader extends Reader {
  isAsync: boolean;
  /** Its last item, or `END`. */
  item: unknown;
}

/** How `return` and `throw` reach a merge that waits for a source. */
interface Stop {
  isAsked: boolean;
  /** Ends the wait that is under way. */
  wake?: () => void;
}

/** A failure waits so long for the sources to close, which is enough for a file, and is then reported anyway. */
const PATIENCE_MS = 100;

/** Checks its arguments at once, and reads nothing before it is read. */
export function mergingAsync<T>(
  sources: Iterable<AsyncSource<T>>,
  ordering: Ordering,
): AsyncGenerator<T, void, undefined> {
  const stop: Stop = { isAsked: false };
  const merged = itemsOf(checkSources(sources, asyncIteratorKey(), Symbol.iterator), ordering, stop);
  return interruptible(merged, () => {
    stop.isAsked = true;
    stop.wake?.();
  });
}

function start<T>(source: AsyncSource<T>, index: number): AsyncReader {
  const method = (source as Partial<AsyncIterable<T>>)[asyncIteratorKey()];
  const iterator = method ? method.call(source) : orEmpty(source as Iterable<T>)[Symbol.iterator]();
  return { ...readerOf(iterator, index), isAsync: !!method, item: END };
}

/** Sets the reader's `item`. */
async function read(reader: AsyncReader, index: number): Promise<void> {
  let item: unknown = END;
  try {
    const result = reader.next.call(reader.iterator);
    item = itemIn(reader.isAsync && (result as Promise<unknown>)?.then ? await result : result, index);
  } finally {
    reader.isOpen = item !== END;
  }
  // As in `for await`, the promises of a plain iterable are awaited.
  reader.item = reader.isAsync ? item : await item;
}

async function* itemsOf<T>(
  sources: AsyncSource<T>[],
  ordering: Ordering,
  stop: Stop,
): AsyncGenerator<T, void, undefined> {
  const queue = new MergeQueue<T>(ordering);
  const readers: AsyncReader[] = [];
  const unlessStopped = (reading: Promise<unknown>): Promise<unknown> =>
    new Promise((resolve, reject) => {
      stop.wake = resolve as () => void;
      reading.then(resolve, reject);
    });

  /** How long to wait for the sources to close. A loop that breaks waits for them all, as it would for one. */
  let patience: number | undefined;
  try {
    const firstReads = sources.map(async (source, i) => {
      readers[i] = start(source, i);
      return read(readers[i], i);
    });
    await unlessStopped(Promise.all(firstReads));
    readers.forEach(({ item }, source) => {
      if (!stop.isAsked && item !== END) queue.add(source, item as T);
    });
    while (!stop.isAsked) {
      if (!queue.heads.length) return;
      const { source, item } = queue.heads[0];
      const reader = readers[source];
      yield item;
      if (!stop.isAsked) await unlessStopped(read(reader, source));
      if (stop.isAsked) break;
      if (reader.item === END) queue.removeFirst();
      else queue.replaceFirst(reader.item as T);
    }
    // Stopped during a read, behind which most iterators would queue their closing.
    patience = 0;
  } catch (error) {
    patience = PATIENCE_MS;
    throw error;
  } finally {
    await closeAll(readers, patience);
  }
}

/** Closes all at once. Without `patience` it waits for each, and throws the first error in that. */
async function closeAll(readers: Reader[], patience: number | undefined): Promise<void> {
  const open = readers.filter(({ isOpen }) => isOpen);
  const closing = Promise.allSettled(open.map(async ({ iterator }) => iterator.return?.()));
  if (patience === undefined) {
    for (const result of await closing) if (result.status === "rejected") throw result.reason;
    return;
  }
  await new Promise((resolve) => {
    const timer = setTimeout(resolve, patience);
    closing.then(resolve).then(() => clearTimeout(timer));
  });
}
