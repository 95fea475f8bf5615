import { Chunk } from "@x/chunk";
import { expect, test } from "vitest";

const packets = [Buffer.from([9, 1, 2, 3]).subarray(1), new Uint8Array([4, 5, 6])];
const bytesOf = (view) => [...new Uint8Array(view.buffer, view.byteOffset, view.byteLength)];
const joined = () => Chunk.wrap(packets[0]).concat(Chunk.wrap(packets[1]));

test.each([
  ["two packets", joined],
  ["packets between buffers", () => joined().prepend(0).append(7)],
  ["lazy", () => joined().transform((x) => x + 1)],
  ["other kinds", () => Chunk.wrap(new Int16Array([1, 2])).concat(Chunk.constant(3, 2))],
  ["empty", Chunk.empty],
])("a range of %s has the bytes of that slice", (_name, make) => {
  const positions = [undefined, 0, 1, 2, 3, 4, 6, 7, 99, -1, -4, -99, 1.5, NaN];
  for (const start of positions) {
    for (const end of positions) {
      const expected = make().toArray().slice(start, end);
      const [bytes, view] = [make().subarray(start, end), make().toDataView(start, end)];
      expect([bytes.constructor, view.constructor]).toEqual([Uint8Array, DataView]);
      expect([bytesOf(bytes), bytesOf(view)]).toEqual([expected, expected]);
    }
  }
});

test.each(["subarray", "toDataView"])("%s gives a view within one packet, and a copy across two", (name) => {
  const chunk = joined().prepend(0).append(7);
  const sourceOf = (start, end) =>
    packets.findIndex(({ buffer }) => buffer === chunk[name](start, end).buffer);
  expect([
    sourceOf(1, 4),
    sourceOf(2, 3),
    sourceOf(4, 7),
    sourceOf(3, 5),
    sourceOf(0, 2),
    sourceOf(6, 8),
  ]).toEqual([0, 0, 1, -1, -1, -1]);
});

test.each(["subarray", "toDataView"])("%s names an element of its range that is no byte", (name) => {
  const chunk = joined().append(256);
  expect(bytesOf(chunk[name](2, 6))).toEqual([3, 4, 5, 6]);
  expect(() => chunk[name](2)).toThrow(new RangeError("element 6 must be a byte, got 256"));
});
