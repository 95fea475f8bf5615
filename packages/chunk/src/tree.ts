// Settled content: an immutable AVL tree whose leaves are views of arrays. See docs/chunk.md.
import { checkSize } from "./errors.js";

/** Element `i` is `array[offset + i * step]`. The step is 1, or 0 for a constant. */
export interface Leaf {
  readonly height: 0;
  readonly size: number;
  readonly array: ArrayLike<unknown>;
  readonly offset: number;
  readonly step: number;
  /** Whether `array` is a buffer or a flat copy that includes one: no holes, and all such are of one kind. */
  readonly buffered: boolean;
}

/** Two non-empty trees whose heights differ by one at most. */
export interface Branch {
  readonly height: number;
  readonly size: number;
  readonly left: Tree;
  readonly right: Tree;
}

export type Tree = Leaf | Branch;

export const EMPTY: Leaf = { height: 0, size: 0, array: [], offset: 0, step: 1, buffered: false };

export function leaf(
  array: ArrayLike<unknown>,
  offset = 0,
  size: number = array.length,
  step = 1,
  buffered = false,
): Leaf {
  return size ? { height: 0, size, array, offset, step, buffered } : EMPTY;
}

export function isLeaf(tree: Tree): tree is Leaf {
  return tree.height === 0;
}

function branch(left: Tree, right: Tree): Branch {
  return {
    height: Math.max(left.height, right.height) + 1,
    size: checkSize(left.size + right.size),
    left,
    right,
  };
}

/** Concatenates in O(difference of heights), which also bounds the recursion. */
export function join(left: Tree, right: Tree): Tree {
  if (!left.size) return right;
  if (!right.size) return left;
  if (left.height > right.height + 1)
    return rotated((left as Branch).left, join((left as Branch).right, right));
  if (right.height > left.height + 1)
    return rotated(join(left, (right as Branch).left), (right as Branch).right);
  return branch(left, right);
}

/** Concatenates `trees[lo..hi)`, in linear time if they are of about one height. */
export function joinAll(trees: Tree[], lo = 0, hi: number = trees.length): Tree {
  if (hi - lo < 2) return trees[lo] ?? EMPTY;
  const mid = (lo + hi) >> 1;
  return join(joinAll(trees, lo, mid), joinAll(trees, mid, hi));
}

/** A branch over two trees whose heights differ by two at most. */
function rotated(left: Tree, right: Tree): Branch {
  if (left.height > right.height + 1) {
    const { left: outer, right: inner } = left as Branch;
    if (outer.height >= inner.height) return branch(outer, branch(inner, right));
    return branch(branch(outer, (inner as Branch).left), branch((inner as Branch).right, right));
  }
  if (right.height > left.height + 1) {
    const { left: inner, right: outer } = right as Branch;
    if (outer.height >= inner.height) return branch(branch(left, inner), outer);
    return branch(branch(left, (inner as Branch).left), branch((inner as Branch).right, outer));
  }
  return branch(left, right);
}

/** The part of `[from, to)` that lies in the tree, sharing its arrays. O(height). */
export function cut(tree: Tree, from: number, to: number): Tree {
  if (from <= 0 && to >= tree.size) return tree;
  if (to <= 0 || from >= tree.size) return EMPTY;
  if (isLeaf(tree)) {
    const start = Math.max(from, 0);
    return leaf(
      tree.array,
      tree.offset + start * tree.step,
      Math.min(to, tree.size) - start,
      tree.step,
      tree.buffered,
    );
  }
  const middle = tree.left.size;
  return join(cut(tree.left, from, to), cut(tree.right, from - middle, to - middle));
}

/** The tree with `items` in the place of `[from, to)`. O(height). */
export function splice(tree: Tree, from: number, to: number, items: Leaf): Tree {
  if (!isLeaf(tree)) {
    const { left, right } = tree;
    if (to <= left.size) return join(splice(left, from, to, items), right);
    if (from >= left.size) return join(left, splice(right, from - left.size, to - left.size, items));
  }
  return join(join(cut(tree, 0, from), items), cut(tree, to, tree.size));
}

/** Takes the next non-empty leaf off a stack of trees, of which the top one comes first. */
export function nextLeaf(stack: Tree[], backward?: boolean): Leaf | undefined {
  for (let tree = stack.pop(); tree; tree = stack.pop()) {
    while (!isLeaf(tree)) {
      stack.push(backward ? tree.left : tree.right);
      tree = backward ? tree.right : tree.left;
    }
    if (tree.size) return tree;
  }
  return undefined;
}

/** The leaf that holds `index`, or else the nearest. O(height). */
export function leafAt(tree: Tree, index: number): Leaf {
  if (isLeaf(tree)) return tree;
  return index < tree.left.size ? leafAt(tree.left, index) : leafAt(tree.right, index - tree.left.size);
}
