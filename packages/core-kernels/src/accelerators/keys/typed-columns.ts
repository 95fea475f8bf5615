// Hands typed arrays to the kernel as they are. Narrow ones are packed side by side into one word, as DuckDB does.

import type { NumericArray } from "../../arrays/kinds.js";
import { plainView } from "../../arrays/plain-view.js";
import type { CheckedOrder } from "../../order/options.js";
import type { WantedRange } from "../../sort/range.js";
import type { Slice } from "../../types.js";
import { Flag, laneFlags, laneType, orderFlags } from "../wasm/flags.js";
import { copyOrder, hasTies, inputOf, pack, refine, type Sorter, Source, withSorter } from "./sorter.js";

const WORD_BITS = 64;

/** What `orderTyped` in ../index.ts describes. False if no WebAssembly instance is available. */
export function orderTypedInKernel(
  table: Slice[],
  orders: CheckedOrder[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): boolean {
  return withSorter(positions.length, range, (sorter) => {
    for (let depth = 0; depth < table.length && hasTies(sorter); )
      depth = refineByWord(sorter, table, orders, depth);
    copyOrder(sorter, positions, groupStarts);
    return true;
  });
}

/** Refines the order by the column at `depth`, and by those that fit beside it. Returns the next depth. */
function refineByWord(sorter: Sorter, table: Slice[], orders: CheckedOrder[], depth: number): number {
  for (let used = 0; depth < table.length; depth++) {
    const numbers = plainView(table[depth] as unknown as NumericArray);
    const flags = laneFlags(numbers);
    const order = orderFlags(orders[depth]);
    // A 16-bit float comes as a 32-bit one.
    const bits = Math.max(8 * numbers.BYTES_PER_ELEMENT, flags & Flag.Float ? 32 : 0);
    if (used + bits > WORD_BITS) break;
    if (flags & Flag.Wide) {
      inputOf(sorter, laneType(flags)).set(numbers);
      refine(sorter, Source.Numbers, flags | order);
      return depth + 1;
    }
    pack(sorter, numbers, order, bits, !used);
    used += bits;
  }
  refine(sorter, Source.Packed, 0);
  return depth;
}
