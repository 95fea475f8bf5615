/** Puts `value` into a max-heap in place of its greatest, and returns the new greatest. */
export function replaceGreatest(heap: number[], value: number): number {
  let node = 0;
  for (let child = 1; child < heap.length; child = 2 * node + 1) {
    if (child + 1 < heap.length) child += +(heap[child + 1] > heap[child]);
    if (heap[child] <= value) break;
    heap[node] = heap[child];
    node = child;
  }
  heap[node] = value;
  return heap[0];
}
