// Hands typed arrays to the kernel as they are. Narrow ones are packed side by side into one word, as DuckDB does.
import type { Lanes } from "../../arrays/kinds.js";
import type { Column } from "../../order/column.js";
import { Flag, laneFlags, laneType, orderFlags } from "../flags.js";
import { inputOf, pack, refine, type Sorter, Source } from "./sorter.js";

const WORD_BITS = 64;

/** Refines the order by the column at `depth`, which has `lanes`, and by those that fit beside it. Returns the next depth. */
export function refineByLanes(sorter: Sorter, columns: Column[], depth: number): number {
  const first = columns[depth].lanes as Lanes;
  const flags = laneFlags(first);
  if (flags & Flag.Wide) {
    inputOf(sorter, laneType(flags)).set(first);
    refine(sorter, Source.Numbers, flags | orderFlags(columns[depth].order));
    return depth + 1;
  }
  for (let used = 0; depth < columns.length; depth++) {
    const { lanes, order } = columns[depth];
    // A 16-bit float comes as a 32-bit one.
    const bits = lanes
      ? Math.max(8 * lanes.BYTES_PER_ELEMENT, laneFlags(lanes) & Flag.Float ? 32 : 0)
      : Infinity;
    if (!lanes || used + bits > WORD_BITS) break;
    pack(sorter, lanes, orderFlags(order), bits, !used);
    used += bits;
  }
  refine(sorter, Source.Packed, 0);
  return depth;
}
