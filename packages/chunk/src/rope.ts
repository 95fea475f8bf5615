// The representation of a chunk, and the operations that depend on it. See docs/chunk.md.

import { hasRoom, NO_BUFFER, nextBuffer } from "./buffers.js";
import { defer, type Node, settle } from "./deferred.js";
import { checkSize } from "./errors.js";
import { Parts, PrivateState } from "./parts.js";
import { cut, EMPTY, join, type Leaf, leaf, type Tree } from "./tree.js";

/** The last `headSize` elements of the head, then the body, then the first `tailSize` of the tail. */
export interface Rope {
  readonly state: PrivateState;
  readonly headSize: number;
  readonly tailSize: number;
}

/** Up to this size, copying a chunk into the tail is cheaper than giving it nodes of its own. */
const SMALL_SIZE = 32;

/** Up to this size, filling both buffers cannot leave the safe integers, so a write to one need not check. */
const MAX_BUFFERED_SIZE = 2 ** 52;

/** A rope's own class, which makes a write a single allocation. */
function classOf<R extends Rope>(
  source: R,
): new (
  state: PrivateState,
  headSize: number,
  tailSize: number,
) => R {
  return source.constructor as never;
}

/** The state of a rope that is all body. */
export function stateOf(body: Node): PrivateState {
  return new PrivateState(new Parts(NO_BUFFER, body, NO_BUFFER));
}

/** A version with other parts. One that is huge gives up its buffers, so that every write to it is checked. */
function version<R extends Rope>(
  source: R,
  body: Node,
  head: unknown[],
  headSize: number,
  tail: unknown[],
  tailSize: number,
): R {
  const result = new (classOf(source))(new PrivateState(new Parts(head, body, tail)), headSize, tailSize);
  return knownSize(result) > MAX_BUFFERED_SIZE
    ? new (classOf(source))(stateOf(nodeOf(result)), 0, 0)
    : result;
}

function headLeaf(source: Rope): Leaf {
  const { head } = PrivateState.partsOf(source);
  return leaf(head, head.length - source.headSize, source.headSize, 1, true);
}

function tailLeaf(source: Rope): Leaf {
  return leaf(PrivateState.partsOf(source).tail, 0, source.tailSize, 1, true);
}

/** `NaN` while a transform is pending. */
export function knownSize(source: Rope): number {
  return source.headSize + PrivateState.partsOf(source).body.size + source.tailSize;
}

/** Runs pending transforms, if the size depends on any. */
export function sizeOf(source: Rope): number {
  const { body } = PrivateState.partsOf(source);
  return checkSize(source.headSize + (Number.isNaN(body.size) ? settle(body) : body).size + source.tailSize);
}

/** The whole content as one node, in O(1). */
export function nodeOf(source: Rope): Node {
  return defer(defer(headLeaf(source), PrivateState.partsOf(source).body), tailLeaf(source));
}

/** The whole content as a stack of trees, with the first on top. */
export function stackOf(source: Rope): Tree[] {
  const body = settle(PrivateState.partsOf(source).body);
  return source.headSize || source.tailSize ? [tailLeaf(source), body, headLeaf(source)] : [body];
}

/** The same for `[from, to)`. */
export function stackBetween(source: Rope, from: number, to: number): Tree[] {
  let start = sizeOf(source);
  return stackOf(source).map((tree) => {
    start -= tree.size;
    return cut(tree, from - start, to - start);
  });
}

export function append<R extends Rope>(source: R, value: unknown): R {
  const { tail } = PrivateState.partsOf(source);
  const { tailSize } = source;
  if (!hasRoom(tail, tailSize, 1, 1)) return appendToNext(source, value);
  tail[tailSize] = value;
  return new (classOf(source))(PrivateState.of(source), source.headSize, tailSize + 1);
}

function appendToNext<R extends Rope>(source: R, value: unknown): R {
  const { head, body, tail } = PrivateState.partsOf(source);
  const next = nextBuffer(tail, source.tailSize, 1);
  next[0] = value;
  return version(source, defer(body, tailLeaf(source)), head, source.headSize, next, 1);
}

export function prepend<R extends Rope>(source: R, value: unknown): R {
  const { head } = PrivateState.partsOf(source);
  const { headSize } = source;
  const at = head.length - headSize - 1;
  if (!hasRoom(head, at, -1, 1)) return prependToNext(source, at, value);
  head[at] = value;
  return new (classOf(source))(PrivateState.of(source), headSize + 1, source.tailSize);
}

function prependToNext<R extends Rope>(source: R, at: number, value: unknown): R {
  const { head, body, tail } = PrivateState.partsOf(source);
  const next = nextBuffer(head, at, 1);
  next[next.length - 1] = value;
  return version(source, defer(headLeaf(source), body), next, 1, tail, source.tailSize);
}

/** Joins two ropes that are not known to be empty. */
export function concat<R extends Rope>(left: R, right: Rope): R {
  const mine = PrivateState.partsOf(left);
  const theirs = PrivateState.partsOf(right);
  const body = theirs.body as Leaf;
  const size = knownSize(right);
  if (size <= SMALL_SIZE && !right.headSize && !body.height && Array.isArray(body.array)) {
    const fits = hasRoom(mine.tail, left.tailSize, 1, size);
    const tail = fits ? mine.tail : nextBuffer(mine.tail, left.tailSize, size);
    let to = fits ? left.tailSize : 0;
    for (let i = 0; i < body.size; i++) tail[to++] = body.array[body.offset + i * body.step];
    for (let i = 0; i < right.tailSize; i++) tail[to++] = theirs.tail[i];
    if (fits) return new (classOf(left))(PrivateState.of(left), left.headSize, to);
    return version(left, defer(mine.body, tailLeaf(left)), mine.head, left.headSize, tail, to);
  }
  const middle = defer(defer(mine.body, tailLeaf(left)), defer(headLeaf(right), body));
  return version(left, middle, mine.head, left.headSize, theirs.tail, right.tailSize);
}

/** The non-empty `[from, to)`. A buffer that stays whole stays a buffer, so a queue keeps filling its tail. */
export function slice<R extends Rope>(source: R, from: number, to: number): R {
  const { headSize, tailSize } = source;
  const parts = PrivateState.partsOf(source);
  const body = settle(parts.body);
  if (!headSize && !tailSize) return new (classOf(source))(stateOf(cut(body, from, to)), 0, 0);
  const tailStart = headSize + body.size;
  const keepsHead = from === 0 && to >= headSize;
  const keepsTail = from <= tailStart && to === tailStart + tailSize;
  const front = keepsHead ? EMPTY : cut(headLeaf(source), from, to);
  const back = keepsTail ? EMPTY : cut(tailLeaf(source), from - tailStart, to - tailStart);
  const middle = join(join(front, cut(body, from - headSize, to - headSize)), back);
  return version(
    source,
    middle,
    keepsHead ? parts.head : NO_BUFFER,
    keepsHead ? headSize : 0,
    keepsTail ? parts.tail : NO_BUFFER,
    keepsTail ? tailSize : 0,
  );
}

/** The element at a valid index. O(height). */
export function lookUp(source: Rope, index: number): unknown {
  const parts = PrivateState.partsOf(source);
  const inBody = index - source.headSize;
  if (inBody < 0) return parts.head[parts.head.length + inBody];
  return inBody < parts.body.size ? parts.elementAt(inBody) : parts.tail[inBody - parts.body.size];
}
