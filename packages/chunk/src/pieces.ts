import { typedView, valuesOf } from "./flatten.js";
import { cut, type Leaf, nextLeaf, type Tree } from "./tree.js";

type Piece = Uint8Array | unknown[];

/** A plain leaf is copied in parts of this length, so that a huge constant never is at once. */
const PIECE_LENGTH = 65_536;

/** Uses up a stack of trees, and gives views of the typed leaves and copies of the others. */
export function* piecesOf(stack: Tree[]): IterableIterator<Piece> {
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    const view = typedView(piece);
    if (view) yield view;
    else
      for (let i = 0; i < piece.size; i += PIECE_LENGTH)
        yield valuesOf(cut(piece, i, i + PIECE_LENGTH) as Leaf);
  }
}
