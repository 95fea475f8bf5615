/** Stooge sort of the positions `i` to `j`, both included. `order(i, j)` swaps the two if they are out of order. */
export function stooge(i: number, j: number, order: (i: number, j: number) => void): void {
  // The third of the three calls is the next turn of this loop.
  while (i < j) {
    order(i, j);
    if (j - i < 2) return;
    const third = ((j - i + 1) / 3) | 0;
    stooge(i, j - third, order);
    stooge(i + third, j, order);
    j -= third;
  }
}
