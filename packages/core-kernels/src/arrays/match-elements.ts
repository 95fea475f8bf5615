/**
 * For each of `items`, an index of its own at which `others`, a permutation of them, has it. O(n log n). A map from
 * elements to indices would be quadratic for values that the engine hashes alike, such as bigints with equal low words.
 */
export function matchElements(items: unknown[], others: unknown[]): Uint32Array {
  const serials = new Map<unknown, number>();
  /** Text that is the same for identical elements, and for no others. */
  const labelOf = (item: unknown): string => {
    if (Object(item) !== item && typeof item !== "symbol")
      return Object.is(item, -0) ? "-" : `${item}${(typeof item).padStart(9)}`;
    if (!serials.has(item)) serials.set(item, serials.size);
    return `${serials.get(item)}`;
  };
  const [from, to] = [items, others].map((elements) => {
    const labels = elements.map(labelOf);
    return labels
      .map((_label, i) => i)
      .sort((i, j) => (labels[i] < labels[j] ? -1 : +(labels[i] > labels[j]) || i - j));
  });
  const matches = new Uint32Array(items.length);
  for (let i = 0; i < from.length; i++) matches[from[i]] = to[i];
  return matches;
}
