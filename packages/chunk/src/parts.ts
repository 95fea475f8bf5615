// Where a chunk keeps what changes without changing its content. See docs/chunk.md.
import type { Node } from "./deferred.js";

/** What the versions that fill one pair of buffers have in common. */
export interface Parts {
  readonly head: unknown[];
  /** Replaced only by its paged form. */
  body: Node;
  readonly tail: unknown[];
}

let hidesFields: boolean | undefined;

function closureOver(parts: Parts): () => Parts {
  return () => parts;
}

/**
 * Keeps a chunk's parts out of reach of `Object.freeze`, `for…in` and proxies, which go by properties. It is a `Set`
 * because deep equality does look into those: behind a private field alone, any two chunks would seem equal.
 */
export class Vault extends Set<Parts> {
  /** React Native's Babel turns a private field into a property. There a closure hides the parts, at 100 bytes a vault. */
  readonly #parts: Parts | (() => Parts);

  constructor(parts: Parts) {
    super();
    hidesFields ??= !Reflect.ownKeys(this).length;
    this.#parts = hidesFields ? parts : closureOver(parts);
    this.add(parts);
  }

  /** The vault of a chunk, which may be behind a proxy: that wraps what is read from it, but not a descriptor. */
  static of(owner: Owner): Vault {
    const { vault } = owner;
    return #parts in vault ? vault : (Object.getOwnPropertyDescriptor(owner, "vault")?.value ?? vault);
  }

  /** The parts of a chunk, which may be behind a proxy or from the other build. */
  static partsOf(owner: Owner): Parts {
    const { vault } = owner;
    const parts = #parts in vault ? vault.#parts : (Vault.of(owner).values().next().value as Parts);
    return typeof parts === "function" ? parts() : parts;
  }
}

interface Owner {
  readonly vault: Vault;
}
