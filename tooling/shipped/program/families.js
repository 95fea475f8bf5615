// What the checks of most exports have in common.
import { fails, permutation, same } from "./assert.js";
import { FAILURE } from "./samples.js";

/** A check for each of `name`, `nameBy` and `nameByKey`. Each gets its function, and the sample for its form. */
export function family(name, check, suffixes = ["", "By", "ByKey"]) {
  return Object.fromEntries(
    suffixes.map((suffix) => [name + suffix, (x, sample) => check(x[name + suffix], sample[suffix], suffix)]),
  );
}

/** An array with a `splice` of its own, which passes its arguments on as Vue's does. */
export function managed(items) {
  const v = items.slice();
  v.changes = 0;
  v.splice = (...args) => {
    v.changes++;
    return Array.prototype.splice.apply(v, args);
  };
  return v;
}

/** Checks `call(items, ...args)` by `verify(result)`, and that it passes on what its callback throws. */
export async function reads(call, { items, args, failingArgs }, verify) {
  verify(await call(Object.freeze(items.slice()), ...args));
  if (failingArgs) await fails(() => call(items, ...failingArgs()), FAILURE);
}

/** The same in place, by `verify(v, result)`. An array that refuses a write is an error, and loses nothing. */
export async function writes(call, { items, args, failingArgs }, verify) {
  const owned = managed(items);
  for (const v of [items.slice(), owned]) verify(v, await call(v, ...args));
  same(owned.changes, 1);

  await fails(() => call(Object.freeze(items.slice()), ...args), TypeError);
  const guarded = Object.defineProperty(items.slice(), 0, { writable: false });
  await fails(() => call(guarded, ...args), TypeError);
  permutation(guarded, items);

  if (!failingArgs) return;
  const v = items.slice();
  await fails(() => call(v, ...failingArgs()), FAILURE);
  permutation(v, items);
}
