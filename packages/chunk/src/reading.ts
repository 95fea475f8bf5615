// The members of a chunk that read it. ./chunk.ts documents all members.
import { type AnyChunk, checkChunk } from "./any-chunk.js";
import { hashOfChunk, isSame } from "./equality.js";
import { checkFunction, checkIterable, checkPosition, checkSame, reject } from "./errors.js";
import { Vault } from "./parts.js";
import { relative, within } from "./positions.js";
import { lookUp, type Rope, sizeOf, stackBetween, stackOf } from "./rope.js";
import { checkNotText, indexOfPattern, orEmpty } from "./search.js";
import { Cursor, walk } from "./walk.js";

export type Callback<T, R = unknown> = (value: T, index: number) => R;

export abstract class Reading<T> implements Rope, AnyChunk<T> {
  declare readonly vault: Vault;
  declare readonly headSize: number;
  declare readonly tailSize: number;

  abstract toArraySlice(): ReturnType<AnyChunk<T>["toArraySlice"]>;

  get size(): number {
    return sizeOf(this);
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  get(index: number): T {
    // An index in the body needs no other check.
    const parts = Vault.partsOf(this);
    const inBody = Number.isInteger(index) ? index - this.headSize : -1;
    if (inBody >= 0 && inBody < parts.body.size) return parts.elementAt(inBody) as T;
    checkPosition("index", index, 0, this.size - 1);
    return lookUp(this, index) as T;
  }

  at(index: number): T | undefined {
    const { size } = this;
    const at = relative(index, size);
    return at >= 0 && at < size ? (lookUp(this, at) as T) : undefined;
  }

  first(): T | undefined {
    return this.at(0);
  }

  last(): T | undefined {
    return this.at(-1);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new Cursor(stackOf(this));
  }

  reverseIterator(): IterableIterator<T> {
    return new Cursor(stackOf(this).reverse(), true);
  }

  findIndex(f: Callback<T>): number {
    checkFunction("f", f);
    return walk(stackOf(this), f);
  }

  forEach(f: Callback<T, void>): void {
    checkFunction("f", f);
    walk<T>(stackOf(this), (value, i) => void f(value, i));
  }

  reduce<S>(f: (state: S, value: T, index: number) => S, initial: S): S {
    checkFunction("f", f);
    let state = initial;
    walk<T>(stackOf(this), (value, i) => {
      state = f(state, value, i);
    });
    return state;
  }

  find(f: Callback<T>): T | undefined {
    const index = this.findIndex(f);
    return index < 0 ? undefined : this.get(index);
  }

  every(f: Callback<T>): boolean {
    checkFunction("f", f);
    return !this.some((value, i) => !f(value, i));
  }

  some(f: Callback<T>): boolean {
    return this.findIndex(f) >= 0;
  }

  startsWith(items: Iterable<unknown>): boolean {
    checkIterable("items", items);
    checkNotText(items, stackOf(this));
    const mine = this[Symbol.iterator]();
    for (const item of orEmpty(items)) {
      const { done, value } = mine.next();
      if (done || !isSame(value, item)) return false;
    }
    return true;
  }

  indexOfSlice(items: Iterable<unknown>, from = 0): number {
    checkIterable("items", items);
    if (typeof from !== "number") reject("from", "a number", from);
    checkNotText(items, stackOf(this));
    const pattern = Array.from(orEmpty(items));
    const { size } = this;
    const start = within(from, size);
    if (!pattern.length) return start;
    const index = indexOfPattern(stackBetween(this, start, size), pattern);
    return index < 0 ? -1 : start + index;
  }

  equals<U>(chunk: AnyChunk<U>, same: (a: T, b: U) => boolean = isSame): boolean {
    checkChunk("chunk", chunk);
    checkSame(same);
    if ((chunk as AnyChunk) === this && same === isSame) return true;
    const theirs = chunk[Symbol.iterator]();
    return this.size === chunk.size && this.every((value) => same(value, theirs.next().value));
  }

  hashCode(): number {
    return hashOfChunk(this);
  }
}
