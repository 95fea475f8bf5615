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
  let abandonRead: (() => void) | undefined;

  /** `settle`, after which no read is pending. */
  function ending<V>(settle: (value: V) => void): (value: V) => void {
    return (value) => {
      abandonRead = undefined;
      settle(value);
    };
  }

  const open = (): AsyncIterator<T> => {
    const iterator = start ? start.call(items) : awaitEach(items);
    const { next } = iterator;
    return {
      next: () =>
        new Promise<IteratorResult<T>>((resolve, reject) => {
          if (!isStopped) Promise.resolve(next.call(iterator)).then(ending(resolve), ending(reject));
          abandonRead = () => {
            abandonRead = undefined;
            resolve({ value: undefined, done: true });
            // Most iterators queue their closing behind the read, so nothing waits for it.
            (async () => iterator.return?.())().catch(() => {});
          };
          if (isStopped) abandonRead();
        }),
      return: iterator.return?.bind(iterator),
    };
  };
  const source = { [asyncIteratorKey()]: open } as unknown as AsyncIterable<T>;
  return interruptible(
    read(source, () => isStopped),
    () => {
      isStopped = true;
      abandonRead?.();
    },
  );
}

async function* awaitEach<T>(items: AsyncItems<T>): AsyncGenerator<T, void, undefined> {
  for await (const item of orEmpty(items as Iterable<T>)) yield item;
}
