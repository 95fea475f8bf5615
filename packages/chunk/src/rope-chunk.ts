// The class of all chunks. ./chunk.ts documents its members, and the other files do their work.

import { type AnyChunk, BRAND, checkChunk, isChunk } from "./any-chunk.js";
import { arraySliceOf, copyTo } from "./arrays.js";
import { copyBytes, viewBytes } from "./bytes.js";
import { defer, type Node, settle, type Transform } from "./deferred.js";
import { type Callback, filterToArray, mapToArray, reduce } from "./derive.js";
import { hashOfChunk, isSame } from "./equality.js";
import {
  checkArrayLength,
  checkedSame,
  checkFunction,
  checkIterable,
  checkPosition,
  checkSlice,
  reject,
} from "./errors.js";
import { flatten, leafLike, toArray } from "./flatten.js";
import { type Inspect, type InspectOptions, inspectRope } from "./inspect.js";
import { PrivateState } from "./parts.js";
import { piecesOf } from "./pieces.js";
import { clamp, relative, within } from "./positions.js";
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
  stackOf,
  stateOf,
} from "./rope.js";
import { indexOfSlice, startsWith } from "./search.js";
import { EMPTY, isLeaf, leaf, leafAt, splice, type Tree } from "./tree.js";
import { lengthOf } from "./typed-arrays.js";
import { Cursor, walk } from "./walk.js";

export class RopeChunk<T> implements Rope, AnyChunk<T> {
  declare readonly state: PrivateState;
  declare readonly headSize: number;
  declare readonly tailSize: number;

  // Without default values this is short enough for V8 to inline whatever else it has inlined.
  constructor(state: PrivateState, headSize: number, tailSize: number) {
    this.state = state;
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
    settle(PrivateState.partsOf(this).body);
    return this;
  }

  with<U>(index: number, value: U): RopeChunk<T | U> {
    const at = relative(index, this.size);
    if (!(at >= 0 && at < this.size)) reject("index", "inside the chunk", index, RangeError);
    return this.toSpliced(at, 1, value);
  }

  toSpliced<U>(...args: [start?: number, deleteCount?: number, ...items: U[]]): RopeChunk<T | U> {
    const start = within(args[0], this.size);
    // As in an array, a count that is left out is not one that is `undefined`.
    const count = args.length === 1 ? Infinity : Math.max(Math.trunc(args[1] as number) || 0, 0);
    const tree = settle(nodeOf(this));
    return withBody(splice(tree, start, start + count, leafLike(leafAt(tree, start), args.slice(2))));
  }

  flatMap<U>(f: Callback<T, AnyChunk<U>>): RopeChunk<U> {
    return this.transformFlatten(f).materialize();
  }

  map<U>(f: Callback<T, U>): RopeChunk<U> {
    return chunkOf(mapToArray(this, f));
  }

  filter(f: Callback<T>): RopeChunk<T> {
    return chunkOf(filterToArray(this, f));
  }

  filterMap<U>(f: Callback<T, U | undefined>): RopeChunk<U> {
    return this.map(f).filter((result) => result !== undefined) as RopeChunk<U>;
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

  compact(): RopeChunk<T> {
    return withBody(flatten(stackOf(this), this.size));
  }

  toIndexed(): RopeChunk<T> {
    return isLeaf(settle(PrivateState.partsOf(this).body)) ? this : this.compact();
  }

  slice(start = 0, end = Infinity): RopeChunk<T> {
    const { size } = this;
    const from = within(start, size);
    const to = within(end, size);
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

  get size(): number {
    return sizeOf(this);
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  get(index: number): T {
    // An index in the body needs no other check.
    const parts = PrivateState.partsOf(this);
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
    return reduce(this, f, initial);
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
    return startsWith(this, items);
  }

  indexOfSlice(items: Iterable<unknown>, from = 0): number {
    return indexOfSlice(this, items, from);
  }

  equals<U>(chunk: AnyChunk<U>, same: (a: T, b: U) => boolean = isSame): boolean {
    checkChunk("chunk", chunk);
    const matches = same === isSame ? same : checkedSame(same);
    if ((chunk as AnyChunk) === this && same === isSame) return true;
    const theirs = chunk[Symbol.iterator]();
    return this.size === chunk.size && this.every((value) => matches(value, theirs.next().value));
  }

  hashCode(): number {
    return hashOfChunk(this);
  }

  toArray(): T[] {
    return toArray(stackOf(this), this.size) as T[];
  }

  pushTo<A extends unknown[]>(array: A): A {
    if (!Array.isArray(array)) reject("array", "an array", array);
    return this.copyTo(array, array.length);
  }

  copyTo<A extends { length: number }>(target: A, offset = 0): A {
    return copyTo(this, target, offset);
  }

  toArraySlice(): { array: ArrayLike<T>; offset: number; length: number } {
    return arraySliceOf(this);
  }

  pieces(): IterableIterator<T[]> {
    return piecesOf(stackOf(this)) as IterableIterator<T[]>;
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return copyBytes(this, 0, this.size);
  }

  subarray(start?: number, end?: number): Uint8Array {
    return viewBytes(this, start, end, Uint8Array);
  }

  toDataView(start?: number, end?: number): DataView {
    return viewBytes(this, start, end, DataView);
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

function withBody<T>(body: Node): RopeChunk<T> {
  return new RopeChunk(stateOf(body), 0, 0);
}

function chunkOf<T>(values: ArrayLike<unknown>, offset?: number, size?: number, step?: number): RopeChunk<T> {
  return withBody(leaf(values, offset, size, step));
}

/** `chunk` itself or, if it is of another copy of this package, an equal one of this copy. */
function adopt<T>(name: string, chunk: AnyChunk<T>): RopeChunk<T> {
  if (chunk instanceof RopeChunk) return chunk;
  checkChunk(name, chunk);
  const { array, offset, length } = chunk.toArraySlice();
  return chunkOf(array, offset, length);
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
