// The entry point to the accelerators. A quick check passes what is plainly in order, and the plain one decides whatever that
// leaves. Where there is no quick check, the entry point declines by returning `undefined`.
import {
  type CheckedLevel,
  type CheckedOrder,
  isTyped,
  type NumericArray,
  ownReader,
  plainView,
} from "@x/core-kernels/internal";
import { type Prefix, prefixOfArray } from "../prefix.js";
import { prefixOfRows } from "../prefix-of-rows.js" with { repeat: "16" };
import { hasSimd, skipSorted } from "./simd.js";

/** Below this length, copying a block costs what SIMD gains. */
const SIMD_LENGTH = 256;
/** Elements of a typed array that are checked one by one, before the quick check is tried again. */
const EXACT_LENGTH = 256;

export function sortedPrefix(
  items: Iterable<unknown>,
  order: CheckedOrder,
  strict: boolean,
): Prefix | undefined {
  return isTyped(items) && items.length >= SIMD_LENGTH && hasSimd()
    ? typedPrefix(plainView(items), order, strict)
    : undefined;
}

function typedPrefix(v: NumericArray, order: CheckedOrder, strict: boolean): Prefix {
  for (let from = 0; from < v.length; from += EXACT_LENGTH - 1) {
    from = skipSorted(v, from, order.descending, strict);
    const block = v.subarray(from, from + EXACT_LENGTH) as Int32Array;
    const [length, whole] = prefixOfArray(block, order, strict);
    if (!whole) return [from + length, false];
  }
  return [v.length, true];
}

/** The plain loop, in a copy into which V8 can inline the key. */
export function prefixByLevel(rows: unknown[], level: CheckedLevel, strict: boolean): Prefix {
  const { read, key } = ownReader(prefixOfRows, level, rows.length);
  return read(rows, key, level.order, strict);
}
