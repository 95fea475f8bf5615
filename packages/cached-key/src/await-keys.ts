import type { KeyFunction } from "@x/core-kernels/internal";

/** Why a signal was aborted. React Native's do not say. */
export function reasonOf(signal: AbortSignal): unknown {
  return signal.reason === undefined
    ? Object.assign(Error("the sort was aborted"), { name: "AbortError" })
    : signal.reason;
}

/**
 * One column of results for each key function, with at most `concurrency` promises pending. Rejects at the
 * first failure or abort, and then starts nothing more; promises that are still pending stay handled.
 */
export function awaitKeys<T>(
  items: T[],
  keys: KeyFunction[],
  concurrency: number,
  signal: AbortSignal | undefined,
): Promise<unknown[][]> {
  return new Promise((resolve, reject) => {
    const columns = keys.map(() => new Array<unknown>(items.length));
    const total = items.length * keys.length;
    let started = 0;
    let pending = 0;
    let stopped = false;

    // An earlier listener can keep the event from us, but not from a signal that depends on this one.
    const canDepend = typeof AbortSignal === "function" && signal instanceof AbortSignal && !!AbortSignal.any;
    const source = canDepend ? AbortSignal.any([signal]) : signal;

    const stop = (): void => {
      stopped = true;
      source?.removeEventListener("abort", abort);
    };
    const fail = (error: unknown): void => {
      stop();
      reject(error);
    };
    const abort = (): void => fail(reasonOf(signal as AbortSignal));

    const start = (index: number, depth: number): void => {
      const key = keys[depth];
      const value = key(items[index]);
      columns[depth][index] = value;
      if (typeof (value as PromiseLike<unknown>)?.then !== "function") return;
      pending++;
      Promise.resolve(value).then((awaited) => {
        columns[depth][index] = awaited;
        pending--;
        startMore();
      }, fail);
    };
    const startMore = (): void => {
      try {
        for (; !stopped && started < total && pending < concurrency; started++) {
          if (signal?.aborted) abort();
          else start(Math.floor(started / keys.length), started % keys.length);
        }
      } catch (error) {
        fail(error);
      }
      if (stopped || pending) return;
      stop();
      resolve(columns);
    };

    source?.addEventListener("abort", abort);
    startMore();
  });
}
