/**
 * Stooge sort of the positions `i` to `j`, both included. `order(i, j)` swaps the two if they are out of order.
 *
 * The last call must not become a loop: V8 can then keep entering the function
 * unoptimized, which takes two to five times as long.
 */
export function stooge(i: number, j: number, order: (i: number, j: number) => void): void {
  if (i < j) order(i, j);
  if (j - i < 2) return;
  const third = ((j - i + 1) / 3) | 0;
  stooge(i, j - third, order);
  stooge(i + third, j, order);
  stooge(i, j - third, order);
}
