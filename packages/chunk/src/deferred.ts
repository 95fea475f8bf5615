// Work that a write has put off until the first read. See docs/chunk.md.

import { checkSize } from "./errors.js";
import { EMPTY, join, joinAll, type Tree } from "./tree.js";

/** A user's function and the way to apply it. Unlike a closure, two that are made alike are deeply equal. */
export interface Transform {
  f: (value: never, index: number) => unknown;
  apply(source: Tree, f: Transform["f"]): Node;
}

/** `left` followed by `right`, passed through `transform` if there is one. */
export interface Deferred {
  readonly height: -1;
  /** `NaN` while it depends on a transform. */
  size: number;
  left: Node;
  right: Node;
  transform: Transform | undefined;
  /** The outcome. Once it is set, the fields above hold on to nothing. */
  tree: Tree | undefined;
  /** Whether `settle` is at work on this node. */
  busy: boolean;
}

export type Node = Tree | Deferred;

/** O(1), whatever the two sides are. */
export function defer(left: Node, right: Node, transform?: Transform): Node {
  if (right.size === 0 && !transform) return left;
  if (left.size === 0) return right;
  const isBalanced = left.height >= 0 && right.height >= 0 && Math.abs(left.height - right.height) < 2;
  if (isBalanced && !transform) return join(left as Tree, right as Tree);
  const size = transform ? NaN : checkSize(left.size + right.size);
  return { height: -1, size, left, right, transform, tree: undefined, busy: false };
}

function outcome(node: Node): Tree | undefined {
  return node.height < 0 ? (node as Deferred).tree : (node as Tree);
}

/**
 * Does the work that `root` stands for, without recursion. Nodes remember their outcome, so versions
 * that share them do not repeat the work. If a transform throws, what is finished stays so.
 */
export function settle(root: Node): Tree {
  return outcome(root) ?? work(root as Deferred);
}

function work(root: Deferred): Tree {
  const path: Deferred[] = [];
  const enter = (node: Deferred): void => {
    if (node.busy) throw RangeError("a transform depends on its own result");
    node.busy = true;
    path.push(node);
  };
  try {
    for (enter(root); path.length; ) {
      const node = path[path.length - 1];
      const left = outcome(node.left);
      const right = outcome(node.right);
      if (!left || !right) {
        enter((left ? node.right : node.left) as Deferred);
      } else if (node.transform) {
        // What it returns may be deferred too, and is met on the next turn.
        node.left = node.transform.apply(left, node.transform.f);
        node.transform = undefined;
      } else finish(path, join(left, right));
    }
  } finally {
    for (const node of path) node.busy = false;
  }
  return root.tree as Tree;
}

/** Joining to a tree costs its height. So a long chain is joined this many pieces at a time, which is about as many. */
const STRIDE = 32;

/**
 * Takes the last node off `path`, whose outcome is `tree`. On a long path it goes on through the concats that wait for
 * nothing else. Those that it passes stay deferred, but are never more than a stride from an outcome.
 */
function finish(path: Deferred[], tree: Tree): void {
  let node = path.pop() as Deferred;
  const before: Tree[] = [];
  const after: Tree[] = [];
  while (path.length > STRIDE && before.length + after.length < STRIDE) {
    const parent = path[path.length - 1];
    const other = outcome(parent.left === node ? parent.right : parent.left);
    if (!other || parent.transform) break;
    (parent.left === node ? after : before).push(other);
    node.busy = false;
    node = path.pop() as Deferred;
  }
  node.tree = join(join(joinAll(before.reverse()), tree), joinAll(after));
  node.size = node.tree.size;
  node.left = node.right = EMPTY;
}
