// A program's first sorts run unoptimized, while the engine's own sort is compiled already. Warm, it is the slower one.
import type { CheckedLevel } from "../../order/levels.js";
import { compareAt, positionsUpTo, readColumns } from "../../plain/stable-order.js";

/** The stable sorted order of a snapshot, by the engine's sort. */
export function coldOrder<T>(items: T[], levels: CheckedLevel<T>[]): Uint32Array {
  const columns = readColumns(items, levels);
  const { keys, order } = columns;
  const sign = order.descending ? -1 : 1;
  const kind = !order.compare && (typeof keys[0] === "string" ? "string" : "number");
  const positions = positionsUpTo(items.length).sort((i, j) => {
    const a = keys[i] as number;
    const b = keys[j] as number;
    // Unoptimized, a call costs more than all of this.
    if (typeof a === kind && typeof b === kind) {
      if (a < b) return -sign;
      if (a > b) return sign;
    }
    return compareAt(columns, i, j);
  });
  return new Uint32Array(positions);
}
