// The road of numbers in natural order. Every choice of path is made here.
import type { CheckedOrder } from "../arguments/order.js";
import { checkArrayLength } from "../arguments/positions.js";
import type { Slice } from "../arguments/types.js";
import { isFrozen, isOrdinary, isTyped, type Lanes } from "../arrays/kinds.js";
import { laneFlags, laneType, orderFlags } from "../order/flags.js";
import { arrangeAsFloats, type FloatKernel, selectFloats, sortFloats } from "./floats.js";
import { sortIfLongRun } from "./long-run.js";
import { type NumberMachine, withMachine } from "./machine.js";
import { narrow } from "./narrow.js";
import { arrangePlain } from "./plain-arrays.js";
import { arrangeLanes } from "./typed-arrays.js";

/** Below this length, copying in and out costs more than SIMD gains. */
const SIMD_LENGTH = 64;
/** Up to this length, looking for one run block by block would add more than a few thousandths to a sort. */
const LONG_RUN_LENGTH = 65_536;

/** Sorts an opened array. False, with nothing changed, if it has to take the road of keys. */
export function sortNumbers(v: Slice, order: CheckedOrder): boolean {
  const flags = orderFlags(order);
  if (isTyped(v) && v.length > LONG_RUN_LENGTH && sortIfLongRun(v, flags)) return true;
  return arrange(v, flags, 0, v.length, sortFloats);
}

/**
 * Puts into the non-empty `[start, end)` of an opened array what a sort would, and partitions it there. False,
 * with no element lost, if it has to take the road of keys.
 */
export function selectNumbers(v: Slice, start: number, end: number, order: CheckedOrder): boolean {
  const flags = orderFlags(order);
  const [part, lo] = isTyped(v) ? narrow(v, flags, start, end) : [v, 0];
  return arrange(part, flags, start - lo, end - lo, selectFloats);
}

function arrange(
  v: Slice | Lanes,
  order: number,
  start: number,
  end: number,
  fallback: FloatKernel,
): boolean {
  const { length } = v;
  if (!isTyped(v)) {
    const array = v as unknown[];
    checkArrayLength(length);
    if (length < SIMD_LENGTH || !isOrdinary(array) || typeof array.at(0) !== "number") return false;
    return !isFrozen(array) && arrangePlain(array, order, start, end, fallback);
  }
  if (length < SIMD_LENGTH && !order) {
    // The engine's sort has this very order, and nothing to set up.
    v.sort();
    return true;
  }
  const flags = laneFlags(v) | order;
  const arrangeIn = (machine?: NumberMachine): boolean => {
    if (machine) arrangeLanes(machine, v, flags, start, end);
    else if (typeof v[0] === "bigint") return false;
    else arrangeAsFloats(v, flags, start, end, fallback);
    return true;
  };
  return length < SIMD_LENGTH
    ? arrangeIn()
    : withMachine(length * laneType(flags).BYTES_PER_ELEMENT, arrangeIn);
}
