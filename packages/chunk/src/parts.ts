// Where a chunk keeps what changes without changing its content. See docs/chunk.md.

import { type Node, settle } from "./deferred.js";
import { EMPTY, isLeaf, type Leaf } from "./tree.js";

const UNCLONEABLE = /* @__PURE__ */ Symbol("a Chunk (send its toArray() or toBytes())");

/** What the versions that fill one pair of buffers have in common. */
export class Parts {
  // The leaf of the body that was read last, and where it starts. Deep equality does not see private fields.
  #leaf: Leaf = EMPTY;
  #start = 0;
  /** `structuredClone` refuses a symbol. A clone would hold the elements that were cut off, and be no chunk. */
  readonly uncloneable: symbol = UNCLONEABLE;

  constructor(
    readonly head: unknown[],
    readonly body: Node,
    readonly tail: unknown[],
  ) {}

  get leaf(): Leaf {
    return this.#leaf;
  }

  /** The element at a valid index of the body. */
  elementAt(index: number): unknown {
    let at = index - this.#start;
    if (!(at >= 0 && at < this.#leaf.size)) at = this.seek(index);
    const { array, offset, step, buffered } = this.#leaf;
    // The arrays of buffered leaves are all of one kind, so a read that meets only those is faster.
    return buffered ? array[offset + at] : array[offset + at * step];
  }

  /** Makes `leaf` the one that holds `index` of the body, or else the nearest, and returns the index within it. */
  seek(index: number): number {
    let tree = settle(this.body);
    let at = index;
    while (!isLeaf(tree)) {
      const { size } = tree.left;
      if (at < size) tree = tree.left;
      else {
        tree = tree.right;
        at -= size;
      }
    }
    this.#leaf = tree;
    this.#start = index - at;
    return at;
  }
}

let hidesFields: boolean | undefined;

function closureOver(parts: Parts): () => Parts {
  return () => parts;
}

/**
 * Keeps a chunk's parts out of reach of `Object.freeze`, `for…in` and proxies, which go by properties. It is a `Set`
 * because deep equality does look into those: behind a private field alone, any two chunks would seem equal.
 */
export class PrivateState extends Set<Parts> {
  /** React Native's Babel turns a private field into a property. There a closure hides the parts, at 100 bytes each. */
  readonly #parts: Parts | (() => Parts);

  constructor(parts: Parts) {
    super();
    hidesFields ??= !Reflect.ownKeys(this).length;
    this.#parts = hidesFields ? parts : closureOver(parts);
    this.add(parts);
  }

  /** The state of a chunk, which may be behind a proxy: that wraps what is read from it, but not a descriptor. */
  static of(owner: Owner): PrivateState {
    const { state } = owner;
    return #parts in state ? state : (Object.getOwnPropertyDescriptor(owner, "state")?.value ?? state);
  }

  /** The parts of a chunk, which may be behind a proxy or from the other build. */
  static partsOf(owner: Owner): Parts {
    const { state } = owner;
    const parts = #parts in state ? state.#parts : (PrivateState.of(owner).values().next().value as Parts);
    return typeof parts === "function" ? parts() : parts;
  }
}

interface Owner {
  readonly state: PrivateState;
}
