// The members of a chunk that give a part of it. ./chunk.ts documents all members.
import { Converting } from "./converting.js";
import { clamp, within } from "./positions.js";
import { classOf, slice, vaultOf } from "./rope.js";
import { EMPTY } from "./tree.js";

export abstract class Cutting<T> extends Converting<T> {
  slice(start = 0, end = Infinity): this {
    const { size } = this;
    const from = within(start, size);
    const to = within(end, size);
    if (to - from === size) return this;
    return from < to ? slice(this, from, to) : new (classOf(this))(vaultOf(EMPTY), 0, 0);
  }

  take(n: number): this {
    return this.slice(0, clamp(n, this.size));
  }

  drop(n: number): this {
    return this.slice(clamp(n, this.size));
  }

  takeRight(n: number): this {
    return this.slice(this.size - clamp(n, this.size));
  }

  dropRight(n: number): this {
    return this.slice(0, this.size - clamp(n, this.size));
  }

  splitAt(n: number): [this, this] {
    return [this.take(n), this.drop(n)];
  }
}
