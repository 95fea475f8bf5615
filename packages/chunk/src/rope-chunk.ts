// The members of a chunk, which ./chunk.ts documents. Each checks its arguments, and leaves the work to the other files.

import { type AnyChunk, BRAND, isChunk } from "./any-chunk.js";
import { defer, type Node, settle, type Transform } from "./deferred.js";
import { hashOfChunk, isSame } from "./equality.js";
import {
  checkArrayLength,
  checkFunction,
  checkIterable,
  checkPosition,
  checkSlice,
  checkTypedLength,
  MAX_GROWN_LENGTH,
  reject,
} from "./errors.js";
import { copyToArray, copyToTyped, firstNonByte, flatten, toArray } from "./flatten.js";
import { type Inspect, type InspectOptions, inspectRope } from "./inspect.js";
import { PAGE_BITS, PAGE_SIZE } from "./pages.js";
import { Vault } from "./parts.js";
import { Pieces } from "./pieces.js";
import { clamp, relative } from "./positions.js";
import {
  append,
  concat,
  knownSize,
  lookUp,
  nodeOf,
  prepend,
  type Rope,
  sizeOf,
  slice,
  stackFrom,
  stackOf,
  vaultOf,
} from "./rope.js";
import { checkNotText, indexOfPattern, orEmpty } from "./search.js";
import { type Branch, EMPTY, isLeaf, type Leaf, leaf, nextLeaf, type Tree } from "./tree.js";
import { lengthOf, viewOf } from "./typed-arrays.js";
import { Cursor, walk } from "./walk.js";

type Callback<T, R = unknown> = (value: T, index: number) => R;

function withBody<T>(body: Node): RopeChunk<T> {
  return new RopeChunk(vaultOf(body), 0, 0);
}

function chunkOf<T>(values: ArrayLike<unknown>, offset?: number, size?: number, step?: number): RopeChunk<T> {
  return withBody(leaf(values, offset, size, step));
}

function checkChunk<T>(name: string, chunk: AnyChunk<T>): void {
  if (!isChunk(chunk)) reject(name, "a Chunk", chunk);
}

/** `chunk` itself or, if it is of another copy of this package, an equal one of this copy. */
function adopt<T>(name: string, chunk: AnyChunk<T>): RopeChunk<T> {
  if (chunk instanceof RopeChunk) return chunk;
  checkChunk(name, chunk);
  const { array, offset, length } = chunk.toArraySlice();
  return chunkOf(array, offset, length);
}

export class RopeChunk<T> implements Rope {
  declare readonly vault: Vault;
  declare readonly headSize: number;
  declare readonly tailSize: number;

  // Without default values this is short enough for V8 to inline whatever else it has inlined.
  constructor(vault: Vault, headSize: number, tailSize: number) {
    this.vault = vault;
    this.headSize = headSize;
    this.tailSize = tailSize;
  }

  static empty<T>(): RopeChunk<T> {
    return chunkOf([]);
  }

  static of<T>(...values: T[]): RopeChunk<T> {
    return chunkOf(values);
  }

  static from<T>(items: Iterable<T>): RopeChunk<T> {
    if (!Array.isArray(items)) {
      checkIterable("items", items);
      if (isChunk(items)) return adopt("items", items as AnyChunk<T>).compact();
      if (ArrayBuffer.isView(items)) return RopeChunk.wrap(items as unknown as T[]).compact();
    } else checkArrayLength(items.length);
    return chunkOf(Array.from(items));
  }

  static wrap<T>(v: ArrayLike<T>, start = 0, end?: number): RopeChunk<T> {
    checkSlice("v", v);
    const length = lengthOf(v);
    if (end === undefined) end = length;
    checkPosition("start", start, 0, length);
    checkPosition("end", end, start, length);
    return chunkOf(v, start, end - start);
  }

  static constant<T>(value: T, size: number): RopeChunk<T> {
    checkPosition("size", size, 0, Number.MAX_SAFE_INTEGER);
    return chunkOf([value], 0, size, 0);
  }

  static concat<T>(chunks: Iterable<AnyChunk<T>>): RopeChunk<T> {
    checkIterable("chunks", chunks);
    const ropes = Array.from(chunks, (chunk) => adopt("each of chunks", chunk));
    const size = ropes.reduce((sum, part) => sum + sizeOf(part), 0);
    return withBody(flatten(ropes.reverse().flatMap(stackOf), size));
  }

  static isChunk(value: unknown): value is RopeChunk<unknown> {
    return isChunk(value);
  }

  get [BRAND](): true {
    return true;
  }

  append<U>(value: U): RopeChunk<T | U> {
    return append(this, value);
  }

  prepend<U>(value: U): RopeChunk<T | U> {
    return prepend(this, value);
  }

  concat<U>(chunk: AnyChunk<U>): RopeChunk<T | U> {
    const right = adopt("chunk", chunk);
    if (knownSize(right) === 0) return this;
    return knownSize(this) === 0 ? right : concat(this, right);
  }

  transform<U>(f: Callback<T, U>): RopeChunk<U> {
    return lazily(this, f, mapped);
  }

  transformFlatten<U>(f: Callback<T, AnyChunk<U>>): RopeChunk<U> {
    return lazily(this, f, concatMapped);
  }

  materialize(): RopeChunk<T> {
    settle(Vault.partsOf(this).body);
    return this;
  }

  get size(): number {
    return sizeOf(this);
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  get(index: number): T {
    // A flat or paged body needs no other check, which halves the time of a read.
    const body = Vault.partsOf(this).body as Branch;
    const at = Number.isInteger(index) ? index - this.headSize : -1;
    if (at >= 0 && at < body.size) {
      const { pages } = body;
      const page = pages ? pages[at >> PAGE_BITS] : (body as Node as Leaf);
      if (page.buffered) return page.array[page.offset + (pages ? at & (PAGE_SIZE - 1) : at)] as T;
    }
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

  slice(start = 0, end = Infinity): RopeChunk<T> {
    const { size } = this;
    const from = clamp(relative(start, size), size);
    const to = clamp(relative(end, size), size);
    if (to - from === size) return this;
    return from < to ? slice(this, from, to) : withBody(EMPTY);
  }

  take(n: number): RopeChunk<T> {
    return this.slice(0, clamp(n, this.size));
  }

  drop(n: number): RopeChunk<T> {
    return this.slice(clamp(n, this.size));
  }

  takeRight(n: number): RopeChunk<T> {
    return this.slice(this.size - clamp(n, this.size));
  }

  dropRight(n: number): RopeChunk<T> {
    return this.slice(0, this.size - clamp(n, this.size));
  }

  splitAt(n: number): [RopeChunk<T>, RopeChunk<T>] {
    return [this.take(n), this.drop(n)];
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
    const start = clamp(relative(from, size), size);
    if (!pattern.length) return start;
    const index = indexOfPattern(stackFrom(this, start), pattern);
    return index < 0 ? -1 : start + index;
  }

  equals<U>(chunk: AnyChunk<U>, same: (a: T, b: U) => boolean = isSame): boolean {
    checkChunk("chunk", chunk);
    checkFunction("same", same);
    if ((chunk as AnyChunk) === this && same === isSame) return true;
    const theirs = chunk[Symbol.iterator]();
    return this.size === chunk.size && this.every((value) => same(value, theirs.next().value));
  }

  hashCode(): number {
    return hashOfChunk(this);
  }

  map<U>(f: Callback<T, U>): RopeChunk<U> {
    checkFunction("f", f);
    const results = new Array<U>(checkArrayLength(this.size));
    walk<T>(stackOf(this), (value, i) => {
      results[i] = f(value, i);
    });
    return chunkOf(results);
  }

  filter(f: Callback<T>): RopeChunk<T> {
    checkFunction("f", f);
    const kept: T[] = [];
    this.forEach((value, i) => {
      if (f(value, i)) checkArrayLength(kept.push(value), MAX_GROWN_LENGTH);
    });
    return chunkOf(kept);
  }

  filterMap<U>(f: Callback<T, U | undefined>): RopeChunk<U> {
    return this.map(f).filter((result) => result !== undefined) as RopeChunk<U>;
  }

  flatMap<U>(f: Callback<T, AnyChunk<U>>): RopeChunk<U> {
    return this.transformFlatten(f).materialize();
  }

  mapAccumulate<S, U>(initial: S, f: (state: S, value: T) => readonly [S, U]): [S, RopeChunk<U>] {
    checkFunction("f", f);
    let state = initial;
    const results = this.map((value) => {
      const pair = f(state, value);
      if (!Array.isArray(pair)) reject("f's result", "[state, value]", pair);
      state = pair[0];
      return pair[1];
    });
    return [state, results];
  }

  scanLeft<S>(initial: S, f: (state: S, value: T) => S): RopeChunk<S> {
    const [states, carry] = this.scanLeftCarry(initial, f);
    return states.append(carry);
  }

  scanLeftCarry<S>(initial: S, f: (state: S, value: T) => S): [RopeChunk<S>, S] {
    checkFunction("f", f);
    const [carry, states] = this.mapAccumulate(initial, (state, value) => [f(state, value), state]);
    return [states, carry];
  }

  zip<U>(chunk: AnyChunk<U>): RopeChunk<[T, U]> {
    return this.zipWith(chunk, (a, b) => [a, b]);
  }

  zipWith<U, R>(chunk: AnyChunk<U>, f: (a: T, b: U) => R): RopeChunk<R> {
    checkChunk("chunk", chunk);
    checkFunction("f", f);
    const theirs = chunk[Symbol.iterator]();
    return this.take(chunk.size).map((value) => f(value, theirs.next().value));
  }

  zipWithIndex(): RopeChunk<[T, number]> {
    return this.map((value, i) => [value, i]);
  }

  toArray(): T[] {
    return toArray(stackOf(this), this.size) as T[];
  }

  pushTo<A extends unknown[]>(array: A): A {
    if (!Array.isArray(array)) reject("array", "an array", array);
    return this.copyTo(array, array.length);
  }

  copyTo<A extends { length: number }>(target: A, offset = 0): A {
    checkSlice("target", target);
    const length = lengthOf(target as unknown as unknown[]);
    checkPosition("offset", offset, 0, length);
    const end = offset + this.size;
    if (Array.isArray(target)) {
      checkArrayLength(end);
      copyToArray(stackOf(this), target, offset);
    } else if (end > length) reject("target.length", `at least ${end}`, length, RangeError);
    else if (length) copyToTyped(stackOf(this), viewOf(target, 0, length), offset);
    return target;
  }

  compact(): RopeChunk<T> {
    return withBody(flatten(stackOf(this), this.size));
  }

  toIndexed(): RopeChunk<T> {
    const body = settle(Vault.partsOf(this).body);
    return isLeaf(body) || body.pages ? this : this.compact();
  }

  toArraySlice(): { array: ArrayLike<T>; offset: number; length: number } {
    const length = this.size;
    const first = nextLeaf(stackOf(this));
    const { array, offset } =
      first?.size === length && first.step > 0 ? first : flatten(stackOf(this), length);
    return { array: array as ArrayLike<T>, offset, length };
  }

  pieces(): IterableIterator<T[]> {
    return new Pieces(stackOf(this)) as IterableIterator<T[]>;
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(checkTypedLength(this.size));
    const index = firstNonByte(stackOf(this));
    if (index >= 0) reject(`element ${index}`, "a byte", this.get(index), RangeError);
    copyToTyped(stackOf(this), bytes, 0);
    return bytes;
  }

  join(separator?: string): string {
    return this.toArray().join(separator);
  }

  toJSON(): T[] {
    return this.toArray();
  }

  toString(): string {
    return `Chunk(${this.toArray().map(String).join(", ")})`;
  }

  [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    return inspectRope(this, depth, options, inspect);
  }
}

/** A chunk that applies `f` to the elements of `source` at its first read. */
function lazily<U>(source: Rope, f: Transform["f"], apply: Transform["apply"]): RopeChunk<U> {
  checkFunction("f", f);
  return withBody(defer(nodeOf(source), EMPTY, { f, apply }));
}

function mapped(tree: Tree, f: Transform["f"]): Node {
  return nodeOf(withBody<never>(tree).map(f));
}

function concatMapped(tree: Tree, f: Transform["f"]): Node {
  const joined = withBody<never>(tree)
    .map(f)
    .reduce((all, part) => all.concat(adopt("f's result", part as AnyChunk)), RopeChunk.empty());
  return nodeOf(joined);
}
