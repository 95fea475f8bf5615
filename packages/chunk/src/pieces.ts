import { typedView, valuesOf } from "./flatten.js";
import { cut, type Leaf, nextLeaf, type Tree } from "./tree.js";

type Piece = Uint8Array | unknown[];

/** A plain leaf is copied in parts of this length, so that a huge constant never is at once. */
const PIECE_LENGTH = 65_536;

/** Uses up a stack of trees, and gives views of the typed leaves and copies of the others. */
export class Pieces implements IterableIterator<Piece> {
  constructor(private readonly stack: Tree[]) {}

  next(): IteratorResult<Piece> {
    const leaf = nextLeaf(this.stack);
    return { value: leaf && (typedView(leaf) ?? this.copyStart(leaf)), done: !leaf } as IteratorResult<Piece>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  private copyStart(leaf: Leaf): unknown[] {
    this.stack.push(cut(leaf, PIECE_LENGTH, leaf.size));
    return valuesOf(cut(leaf, 0, PIECE_LENGTH) as Leaf);
  }
}
