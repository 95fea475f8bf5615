// Access to a caller's array that leaves its element kind alone.
//
// Once a load or store has met both an array of small integers and one of doubles or objects, V8
// converts every narrower array that passes to the widest kind, for good. A fully generic access
// converts nothing, at about 7 ns an element.
import { write } from "../../arrays/write.js" with { copyDeep: "generic" };
import { read, swap } from "../../sort/access.js" with { copyDeep: "generic" };

export { read, swap, write };

/**
 * Makes `read`, `write` and `swap` generic, by showing them a named key. Call it before each array:
 * the engine may discard what it has learned at any time.
 */
export function keepGeneric(): void {
  swap({ a: 0, b: 0 } as never, "a" as never, "b" as never);
}
