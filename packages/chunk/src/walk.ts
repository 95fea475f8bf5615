// Readers that go leaf by leaf. Each uses up a stack of trees, of which the top one comes first.
import { nextLeaf, type Tree } from "./tree.js";

/** Calls `visit` on each element until it returns something truthy. Returns that element's index, or -1. */
export function walk<T>(stack: Tree[], visit: (value: T, index: number) => unknown): number {
  let index = 0;
  for (let leaf = nextLeaf(stack); leaf; leaf = nextLeaf(stack)) {
    const { array, step } = leaf;
    for (let at = leaf.offset, end = index + leaf.size; index < end; at += step, index++) {
      if (visit(array[at] as T, index)) return index;
    }
  }
  return -1;
}

/** Written out, because engines optimize this far better than a generator. */
export class Cursor<T> implements IterableIterator<T> {
  private array: ArrayLike<unknown> = [];
  /** The same array if its leaf is buffered. Those are all of one kind, so a read that meets only them is faster. */
  private buffer: ArrayLike<unknown> | undefined;
  private at = 0;
  private step = 0;
  private remaining = 0;

  constructor(
    private readonly stack: Tree[],
    private readonly backward?: boolean,
  ) {}

  next(): IteratorResult<T> {
    const done = !this.remaining && !this.enterLeaf();
    let value: unknown;
    if (!done) {
      value = this.buffer ? this.buffer[this.at] : this.array[this.at];
      this.at += this.step;
      this.remaining--;
    }
    // One object from one place is what lets the engine leave it unallocated.
    return { value, done } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  private enterLeaf(): boolean {
    const leaf = nextLeaf(this.stack, this.backward);
    if (!leaf) return false;
    this.array = leaf.array;
    this.buffer = leaf.buffered ? leaf.array : undefined;
    this.at = this.backward ? leaf.offset + (leaf.size - 1) * leaf.step : leaf.offset;
    this.step = this.backward ? 0 - leaf.step : leaf.step;
    this.remaining = leaf.size;
    return true;
  }
}
