// Ranges of a chunk as bytes.

import { checkTypedLength, reject } from "./errors.js";
import { copyToTyped, firstNonByte } from "./flatten.js";
import { PrivateState } from "./parts.js";
import { within } from "./positions.js";
import { lookUp, type Rope, sizeOf, stackBetween } from "./rope.js";
import { kindOf, type View, viewAs } from "./typed-arrays.js";

/** `[from, to)` in a fresh array. */
export function copyBytes(source: Rope, from: number, to: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(checkTypedLength(to - from));
  const stack = stackBetween(source, from, to);
  const index = firstNonByte(stack.slice());
  if (index >= 0) reject(`element ${from + index}`, "a byte", lookUp(source, from + index), RangeError);
  copyToTyped(stack, bytes, 0);
  return bytes;
}

/** A view of a range, whose positions are as in `slice`: on the `Uint8Array` that holds all of it, or else on a copy. */
export function viewBytes<V>(
  source: Rope,
  start: number | undefined,
  end: number | undefined,
  Kind: View<V>,
): V {
  const size = sizeOf(source);
  const from = within(start, size);
  const length = Math.max((end === undefined ? size : within(end, size)) - from, 0);
  const parts = PrivateState.partsOf(source);
  const at = parts.seek(from - source.headSize);
  const { array, offset, size: room } = parts.leaf;
  return at >= 0 && at + length <= room && kindOf(array) === "Uint8Array"
    ? viewAs(Kind, array, offset + at, length)
    : new Kind(copyBytes(source, from, from + length).buffer, 0, length);
}
