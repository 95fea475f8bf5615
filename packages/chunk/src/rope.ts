// The representation of a chunk, and the operations that depend on it. See docs/chunk.md.
import { hasRoom, NO_BUFFER, nextBuffer } from "./buffers.js";
import { defer, type Node, settle } from "./deferred.js";
import { checkSize } from "./errors.js";
import { flatten } from "./flatten.js";
import { cut, EMPTY, elementAt, isLeaf, join, type Leaf, leaf, type Tree } from "./tree.js";

/** The last `headSize` elements of `head`, then `body`, then the first `tailSize` of `tail`. */
export interface Rope {
  readonly head: unknown[];
  readonly headSize: number;
  /** Replaced only by a flat copy of itself. */
  readonly body: Node;
  readonly tail: unknown[];
  readonly tailSize: number;
}

/** Up to this size, copying a chunk into the tail is cheaper than giving it nodes of its own. */
const SMALL_SIZE = 32;
/** One flat copy costs about as much as looking up this share of the elements in the tree. */
const READS_SHARE = 0.03;
/** Beyond this size, a flat copy is too much memory to take unasked. */
const MAX_FLATTEN_SIZE = 1 << 24;

/** A new version of `source`'s own class, which makes a write a single allocation. */
function version<R extends Rope>(
  source: R,
  body: Node,
  head: unknown[],
  headSize: number,
  tail: unknown[],
  tailSize: number,
): R {
  checkSize(headSize + body.size + tailSize);
  return new (source.constructor as new (...parts: unknown[]) => R)(body, head, headSize, tail, tailSize);
}

function headLeaf({ head, headSize }: Rope): Leaf {
  return leaf(head, head.length - headSize, headSize, 1, true);
}

function tailLeaf({ tail, tailSize }: Rope): Leaf {
  return leaf(tail, 0, tailSize, 1, true);
}

/** `NaN` while a transform is pending. */
export function knownSize({ headSize, body, tailSize }: Rope): number {
  return headSize + body.size + tailSize;
}

/** Runs pending transforms, if the size depends on any. */
export function sizeOf(source: Rope): number {
  if (Number.isNaN(source.body.size)) settle(source.body);
  return checkSize(knownSize(source));
}

/** The whole content as one node, in O(1). */
export function nodeOf(source: Rope): Node {
  return defer(defer(headLeaf(source), source.body), tailLeaf(source));
}

/** The whole content as a stack of trees, with the first on top. */
export function stackOf(source: Rope): Tree[] {
  return [tailLeaf(source), settle(source.body), headLeaf(source)];
}

export function append<R extends Rope>(source: R, value: unknown): R {
  const result = withTailSlots(source, 1);
  result.tail[result.tailSize - 1] = value;
  return result;
}

/** A version that is `count` longer. Its caller must fill the new slots at once. */
function withTailSlots<R extends Rope>(source: R, count: number): R {
  let { body, tail, tailSize } = source;
  if (!hasRoom(tail, tailSize, 1, count)) {
    body = defer(body, tailLeaf(source));
    tail = nextBuffer(tail, tailSize, count);
    tailSize = 0;
  }
  return version(source, body, source.head, source.headSize, tail, tailSize + count);
}

export function prepend<R extends Rope>(source: R, value: unknown): R {
  let { body, head, headSize } = source;
  if (!hasRoom(head, head.length - headSize - 1, -1, 1)) {
    body = defer(headLeaf(source), body);
    head = nextBuffer(head, head.length - headSize - 1, 1);
    headSize = 0;
  }
  head[head.length - ++headSize] = value;
  return version(source, body, head, headSize, source.tail, source.tailSize);
}

/** Joins two ropes that are not known to be empty. */
export function concat<R extends Rope>(left: R, right: Rope): R {
  const body = right.body as Leaf;
  const size = knownSize(right);
  if (size <= SMALL_SIZE && !right.headSize && !body.height && Array.isArray(body.array)) {
    const result = withTailSlots(left, size);
    const { tail } = result;
    let to = result.tailSize - size;
    for (let i = 0; i < body.size; i++) tail[to++] = body.array[body.offset + i * body.step];
    for (let i = 0; i < right.tailSize; i++) tail[to++] = right.tail[i];
    return result;
  }
  const middle = defer(defer(left.body, tailLeaf(left)), defer(headLeaf(right), body));
  return version(left, middle, left.head, left.headSize, right.tail, right.tailSize);
}

/** The non-empty `[from, to)`. A buffer that stays whole stays a buffer, so a queue keeps filling its tail. */
export function slice<R extends Rope>(source: R, from: number, to: number): R {
  const { head, headSize, tail, tailSize } = source;
  const body = settle(source.body);
  const tailStart = headSize + body.size;
  const keepsHead = from === 0 && to >= headSize;
  const keepsTail = from <= tailStart && to === tailStart + tailSize;
  const front = keepsHead ? EMPTY : cut(headLeaf(source), from, to);
  const back = keepsTail ? EMPTY : cut(tailLeaf(source), from - tailStart, to - tailStart);
  const middle = join(join(front, cut(body, from - headSize, to - headSize)), back);
  return version(
    source,
    middle,
    keepsHead ? head : NO_BUFFER,
    keepsHead ? headSize : 0,
    keepsTail ? tail : NO_BUFFER,
    keepsTail ? tailSize : 0,
  );
}

/** The element at a valid index. Once lookups have cost as much as a flat copy would, it makes one. */
export function lookUp(source: Rope, index: number): unknown {
  const at = index - source.headSize;
  if (at < 0) return source.head[source.head.length + at];
  const body = settle(source.body);
  if (at >= body.size) return source.tail[at - body.size];
  if (!isLeaf(body) && ++body.reads > SMALL_SIZE + READS_SHARE * body.size) {
    body.reads = 0;
    // Unlike an assignment, this lets a chunk that its user has frozen go without.
    if (body.size <= MAX_FLATTEN_SIZE) Reflect.set(source, "body", flatten([body], body.size));
  }
  return elementAt(body, at);
}
