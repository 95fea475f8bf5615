let seed: u32 = 1;

/** Starts the random picks afresh, so that no call's arrangement depends on the calls before it. */
export function resetPicks(): void {
  seed = 1;
}

/** Scattered picks keep a regular pattern in the input from lining up with the samples. */
export function pick(count: usize): usize {
  seed = seed * 1664525 + 1013904223;
  return <usize>((<u64>seed * count) >> 32);
}

export function medianOfThree<T>(lo: usize, count: usize): T {
  const a = load<T>(lo + pick(count) * sizeof<T>());
  const b = load<T>(lo + pick(count) * sizeof<T>());
  const c = load<T>(lo + pick(count) * sizeof<T>());
  return max(min(a, b), min(max(a, b), c));
}
