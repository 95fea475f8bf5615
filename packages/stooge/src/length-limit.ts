import type { Slice } from "@x/core-kernels";
import { reject } from "@x/core-kernels/internal";

/** How long an array a stooge sort accepts. */
export interface LengthLimit {
  /** A whole number or `Infinity`. The default, 2,048, already takes about half a billion comparisons. */
  maxLength?: number | undefined;
}

export function checkLength(v: Slice, { maxLength = 2048 }: LengthLimit = {}): void {
  if (typeof maxLength !== "number") reject("maxLength", "a number", maxLength);
  if (Math.floor(maxLength) !== maxLength || v.length > maxLength) {
    reject("maxLength", `an integer from v.length, ${v.length} (or use sortUnstable)`, maxLength, RangeError);
  }
}
