// Assertions that need nothing of their host.

export function same(actual, expected) {
  if (typeof expected !== "object" || expected === null || expected.length === undefined) {
    if (!Object.is(actual, expected)) throw Error(`got ${String(actual)}, expected ${String(expected)}`);
    return;
  }
  same(actual.length, expected.length);
  for (let i = 0; i < expected.length; i++)
    if (actual[i] !== expected[i] || !actual[i]) same(actual[i], expected[i]);
}

export function permutation(actual, original) {
  same(actual.length, original.length);
  const counts = new Map();
  for (let i = 0; i < original.length; i++) counts.set(original[i], (counts.get(original[i]) ?? 0) + 1);
  for (let i = 0; i < actual.length; i++) {
    if (!counts.get(actual[i])) throw Error("an element is lost");
    counts.set(actual[i], counts.get(actual[i]) - 1);
  }
}

/** `call` throws or rejects with `expected`, or with an error of that class. */
export async function fails(call, expected) {
  try {
    await call();
  } catch (error) {
    if (typeof expected === "function" ? error instanceof expected : error === expected) return;
    throw error;
  }
  throw Error(`no ${expected.name} was thrown`);
}
