// Seeded input, with its order by the engine's own sort. No two different items tie, so every sort has one result.

export const FAILURE = Error("the callback failed");

export function integers(n, seed = 1) {
  let state = seed;
  return Array.from({ length: n }, () => {
    state = (state * 48_271) % 0x7fffffff;
    return state;
  });
}

/** `callback`, but its call number `at` throws. */
export function failing(callback, at) {
  let calls = 0;
  return (...args) => {
    if (calls++ === at) throw FAILURE;
    return callback(...args);
  };
}

export function ascending(a, b) {
  return a < b ? -1 : +(a > b);
}

function form(items, compare, args, failingArgs) {
  const sorted = items.slice().sort(compare);
  // A first element that has to move, whatever the call.
  const first = items.indexOf(sorted[sorted.length - 1]);
  items.unshift(items.splice(first, 1)[0]);
  return { items, sorted, args, failingArgs, n: items.length };
}

/** For each suffix of a family's names: items, the arguments that order them, and arguments that fail. */
export function sampleOf(n) {
  const numbers = integers(n).map((x) => (x % 99_991) / 4);
  const rows = () => integers(n).map((x, id) => ({ id, name: `é${x % 53}`, score: x % 11 ? x % 500 : null }));
  const byRow = (a, b) => ascending(a.name, b.name) || (b.score ?? -1) - (a.score ?? -1) || a.id - b.id;
  const levels = ["name", { key: (row) => row.score, descending: true }, (row) => row.id];
  return {
    "": form(numbers, ascending, []),
    By: form(rows(), byRow, [byRow], () => [failing(byRow, 1)]),
    ByKey: form(rows(), byRow, [levels], () => [failing((row) => row.id % 1, 1)]),
  };
}
