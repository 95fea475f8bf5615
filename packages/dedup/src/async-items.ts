import { asyncIteratorKey, checkIterable, interruptible, orEmpty } from "@x/core-kernels/internal";

/** What `for await` reads. */
export type AsyncItems<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;

/** Reads `source` with `for await`. If that ends while `isStopped()`, the items have not run out, and nothing more may be yielded. */
type Reader<T, R> = (source: AsyncItems<T>, isStopped: () => boolean) => AsyncGenerator<R, void, undefined>;

/** The generator of `read`. Its `return()` closes `items` at once, even while a read is pending, which then reports done. */
export function readAsync<T, R>(
  items: AsyncItems<T>,
  read: Reader<T, R>,
): AsyncGenerator<R, void, undefined> {
  const start = (items as Partial<AsyncIterable<T>>)?.[asyncIteratorKey()];
  if (typeof start !== "function") checkIterable(items as Iterable<T>);
  let isStopped = false;
  let iterator: AsyncIterator<T>;
  let next: AsyncIterator<T>["next"];
  /** How to settle the read that is pending, if one is. */
  let resolveRead: ((result: IteratorResult<T>) => void) | undefined;
  let rejectRead: (error: unknown) => void;

  function startRead(resolve: typeof resolveRead, reject: typeof rejectRead): void {
    if (!isStopped) Promise.resolve(next.call(iterator)).then(endRead, failRead);
    resolveRead = resolve;
    rejectRead = reject;
    if (isStopped) stop();
  }

  function endRead(result: IteratorResult<T>): void {
    resolveRead?.(result);
    resolveRead = undefined;
  }

  function failRead(error: unknown): void {
    rejectRead(error);
    resolveRead = undefined;
  }

  function stop(): void {
    isStopped = true;
    if (!resolveRead) return;
    endRead({ value: undefined, done: true });
    // Most iterators queue their closing behind the read, so nothing waits for it.
    (async () => iterator.return?.())().catch(() => {});
  }

  function open(): AsyncIterator<T> {
    iterator = start ? start.call(items) : awaitEach(items);
    next = iterator.next;
    return { next: () => new Promise(startRead), return: iterator.return?.bind(iterator) };
  }

  const source = { [asyncIteratorKey()]: open } as unknown as AsyncIterable<T>;
  return interruptible(
    read(source, () => isStopped),
    stop,
  );
}

async function* awaitEach<T>(items: AsyncItems<T>): AsyncGenerator<T, void, undefined> {
  for await (const item of orEmpty(items as Iterable<T>)) yield item;
}
