import { fails, same } from "../assert.js";

function freezeDeeply(value) {
  if (typeof value !== "object" || !value || Object.isFrozen(value) || ArrayBuffer.isView(value))
    return value;
  for (const key of Reflect.ownKeys(Object.freeze(value))) freezeDeeply(value[key]);
  return value;
}

/** Ignores writes at any depth, as Vue's `readonly` does. */
function readOnly(value) {
  if (typeof value !== "object" || !value) return value;
  return new Proxy(value, { get: (target, key) => readOnly(target[key]), set: () => true });
}

export const checks = {
  async Chunk({ Chunk }, { "": { items, n } }) {
    const grown = () => items.reduce((chunk, x) => chunk.append(x), Chunk.empty());
    for (const chunk of [grown(), freezeDeeply(grown()), readOnly(grown())]) {
      const more = chunk.append(1).prepend(2).concat(Chunk.constant(3, 2));
      same(more.toArray(), [2].concat(items, [1, 3, 3]));
      same(
        Array.from(
          more
            .drop(1)
            .transform((x) => 2 * x)
            .take(n),
        ),
        items.map((x) => 2 * x),
      );
      same(
        items.map((_x, i) => more.get(i + 1)),
        items,
      );
      same(chunk.with(-1, 8).toSpliced(1, 2, 9).toArray(), [items[0], 9].concat(items.slice(3, -1), 8));
      same([chunk.equals(Chunk.from(items)), chunk.hashCode()], [true, Chunk.wrap(items).hashCode()]);
    }
    const bytes = Chunk.wrap(new Uint8Array([1, 13])).concat(Chunk.wrap(new Uint8Array([10, 2])));
    same(
      [bytes.toBytes(), bytes.indexOfSlice([13, 10]), Array.from(bytes.pieces())],
      [
        [1, 13, 10, 2],
        1,
        [
          [1, 13],
          [10, 2],
        ],
      ],
    );
    same(
      Chunk.of(1, 2)
        .flatMap((x) => Chunk.of(x, x))
        .filter((x) => x > 1)
        .pushTo([0]),
      [0, 2, 2],
    );
    same([bytes.subarray(2), bytes.toDataView(1).getUint16(0)], [[10, 2], 0x0d0a]);
    await fails(() => bytes.indexOfSlice("\n"), TypeError);
    await fails(() => bytes.pushTo(Object.freeze([])), TypeError);
    await fails(() => bytes.copyTo(Object.freeze([0, 0, 0, 0])), TypeError);
  },
};
