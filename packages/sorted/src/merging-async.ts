import { checkSources } from "./merging.js";
import type { Rule } from "./rules.js";
import { Tournament } from "./tournament.js";
import type { AsyncSource } from "./types.js";

type AnyIterator<T> = AsyncIterator<T> | Iterator<T | PromiseLike<T>>;

/** A source that has been started. */
interface Reader<T> {
  iterator: AnyIterator<T>;
  isAsync: boolean;
  state: "idle" | "reading" | "ended";
}

/**
 * Most iterators close only after the read that is under way. A failure waits so long for that, which is enough for a
 * file, and is then reported anyway: a silent socket must not hide it.
 */
const PATIENCE_MS = 100;

/** Checks its arguments at once, and reads nothing before it is read. */
export function mergingAsync<T>(
  sources: Iterable<AsyncSource<T>>,
  rule: Rule,
): AsyncGenerator<T, void, undefined> {
  return itemsOf(checkSources(sources, Symbol.asyncIterator, Symbol.iterator), rule);
}

function start<T>(source: AsyncSource<T>): Reader<T> {
  const asynchronous = (source as Partial<AsyncIterable<T>>)[Symbol.asyncIterator]?.();
  const iterator = asynchronous ?? (source as Iterable<T>)[Symbol.iterator]();
  return { iterator, isAsync: !!asynchronous, state: "idle" };
}

async function read<T>(reader: Reader<T>): Promise<IteratorResult<T>> {
  let next: IteratorResult<T | PromiseLike<T>> | undefined;
  reader.state = "reading";
  try {
    next = await reader.iterator.next();
  } finally {
    reader.state = !next || next.done ? "ended" : "idle";
  }
  // As in `for await`, the promises of a plain iterable are awaited.
  return next.done || reader.isAsync ? (next as IteratorResult<T>) : { value: await next.value };
}

async function* itemsOf<T>(sources: AsyncSource<T>[], rule: Rule): AsyncGenerator<T, void, undefined> {
  const tournament = new Tournament<T>(rule, sources.length);
  const readers: Reader<T>[] = [];
  const take = (next: IteratorResult<T>, source: number): void => {
    if (next.done) tournament.retire(source);
    else tournament.enter(source, next.value);
  };

  let hasFailed = false;
  try {
    await Promise.all(
      sources.map(async (source, i) => {
        readers[i] = start(source);
        return read(readers[i]);
      }),
    ).then((firsts) => firsts.forEach(take));
    for (let { winner } = tournament; winner >= 0; winner = tournament.winner) {
      yield tournament.items[winner];
      take(await read(readers[winner]), winner);
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    await closeAll(readers, hasFailed);
  }
}

/** Closes all at once. The first error in that is thrown, unless it would hide an earlier one. */
async function closeAll<T>(readers: Reader<T>[], hasFailed: boolean): Promise<void> {
  const open = readers.filter(({ state }) => state !== "ended");
  const results = await Promise.allSettled(
    open.map(async ({ iterator, state }) => {
      const closing = iterator.return?.();
      await (state === "reading" ? withPatience(closing) : closing);
    }),
  );
  const failure = results.find((result) => result.status === "rejected");
  if (failure && !hasFailed) throw failure.reason;
}

function withPatience(work: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
