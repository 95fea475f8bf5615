import { Chunk } from "@x/chunk";
import { expectTypeOf, test } from "vitest";

type Animal = { name: string };
type Dog = Animal & { bark(): void };

test("a chunk is covariant", () => {
  expectTypeOf<Chunk<Dog>>().toExtend<Chunk<Animal>>();
  expectTypeOf<Chunk<Animal>>().not.toExtend<Chunk<Dog>>();
  expectTypeOf(Chunk.empty().append(1).prepend("a")).toEqualTypeOf<Chunk<number | string>>();
});

test("typed arrays give their element type", () => {
  expectTypeOf(Chunk.wrap(new Uint8Array(1))).toEqualTypeOf<Chunk<number>>();
  expectTypeOf(Chunk.of(1).copyTo(new Uint8Array(1))).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  expectTypeOf(Chunk.of(1, null).filter((x) => x !== null)).toEqualTypeOf<Chunk<number>>();
  // @ts-expect-error strings do not go into an array of numbers
  Chunk.of("a").pushTo([1]);
});

test("no internals show", () => {
  expectTypeOf<Extract<keyof Chunk<number>, "state" | "headSize" | "tailSize">>().toBeNever();
});
