// The members of a chunk that make a new one. It inherits the others, and ./chunk.ts documents all.
import { type AnyChunk, BRAND, checkChunk, isChunk } from "./any-chunk.js";
import { Cutting } from "./cutting.js";
import { defer, type Node, settle, type Transform } from "./deferred.js";
import {
  checkArrayLength,
  checkFunction,
  checkIterable,
  checkPosition,
  checkSlice,
  MAX_GROWN_LENGTH,
  reject,
} from "./errors.js";
import { flatten } from "./flatten.js";
import { Vault } from "./parts.js";
import { relative, within } from "./positions.js";
import type { Callback } from "./reading.js";
import { append, concat, knownSize, nodeOf, prepend, type Rope, sizeOf, stackOf, vaultOf } from "./rope.js";
import { EMPTY, isLeaf, leaf, splice, type Tree } from "./tree.js";
import { lengthOf } from "./typed-arrays.js";
import { walk } from "./walk.js";

function withBody<T>(body: Node): RopeChunk<T> {
  return new RopeChunk(vaultOf(body), 0, 0);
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

export class RopeChunk<T> extends Cutting<T> {
  declare readonly vault: Vault;
  declare readonly headSize: number;
  declare readonly tailSize: number;

  // Without default values this is short enough for V8 to inline whatever else it has inlined.
  constructor(vault: Vault, headSize: number, tailSize: number) {
    super();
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

  // The first release reads these three from the chunks of other copies. It could not run our transforms.
  get head(): unknown[] {
    return Vault.partsOf(this).head;
  }

  get body(): Tree {
    return settle(Vault.partsOf(this).body);
  }

  get tail(): unknown[] {
    return Vault.partsOf(this).tail;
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

  with<U>(index: number, value: U): RopeChunk<T | U> {
    const at = relative(index, this.size);
    if (!(at >= 0 && at < this.size)) reject("index", "inside the chunk", index, RangeError);
    return this.toSpliced(at, 1, value);
  }

  toSpliced<U>(...args: [start?: number, deleteCount?: number, ...items: U[]]): RopeChunk<T | U> {
    const start = within(args[0], this.size);
    // As in an array, a count that is left out is not one that is `undefined`.
    const count = args.length === 1 ? Infinity : Math.max(Math.trunc(args[1] as number) || 0, 0);
    return withBody(
      splice(settle(nodeOf(this)), start, start + count, leaf(args, 2, Math.max(args.length - 2, 0))),
    );
  }

  flatMap<U>(f: Callback<T, AnyChunk<U>>): RopeChunk<U> {
    return this.transformFlatten(f).materialize();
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
    return isLeaf(this.body) ? this : this.compact();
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
