import { isAmbiguous } from "../order/keys.js";
import type { CheckedLevel } from "../order/levels.js";

/** The property that a level reads, where that needs no check against the items: a loop may read it in place of calling `key`. */
export function nameOf({ given }: Pick<CheckedLevel, "given">): string | undefined {
  return typeof given === "string" && !isAmbiguous(given) ? given : undefined;
}
