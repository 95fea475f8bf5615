/** The key of an async iterable's method. Hermes lacks the symbol, and Babel then uses this name. A polyfill may come late. */
export function asyncIteratorKey(): typeof Symbol.asyncIterator {
  return Symbol.asyncIterator ?? "@@asyncIterator";
}

/** Has `return` and `throw` call `interrupt` at once. A generator alone would queue them behind a read that is pending. */
export function interruptible<G extends AsyncGenerator>(generator: G, interrupt: () => void): G {
  for (const method of ["return", "throw"] as const) {
    const queue = generator[method].bind(generator);
    generator[method] = (value: unknown) => {
      interrupt();
      return queue(value);
    };
  }
  return generator;
}
