import { isFrozen, isOrdinary } from "../../arrays/kinds.js";
import { checkArrayLength } from "../../checks.js";
import { keepGeneric } from "../arrays/generic-access.js";
import { looksIntegral } from "../arrays/looks-integral.js";
import { loadNumbers as loadIntegers, storeNumbers as storeIntegers } from "../arrays/numbers.js" with {
  copy: "integers",
};
import { loadNumbers, storeNumbers } from "../arrays/numbers.js";
import { Flag } from "../wasm/flags.js";
import { DATA, Run, withNumbersKernel } from "./kernel.js";

/** A kind of lane, with the copies of the loops that meet no other. */
interface LaneKind {
  NumericArray: Int32ArrayConstructor | Float64ArrayConstructor;
  load: typeof loadNumbers;
  store: typeof storeNumbers;
}

/** An instance has twice the bytes that are asked for: with these, room for doubles, their scratch and a copy. */
const BYTES_PER_ELEMENT = 12;

/** Arranges `[start, end)` of an array. False, with nothing changed, unless it is ordinary and holds only numbers. */
export function arrangePlain(v: unknown[], order: number, start: number, end: number): boolean {
  const { length } = v;
  checkArrayLength(length);
  if (!isOrdinary(v) || typeof v.at(0) !== "number" || isFrozen(v)) return false;
  keepGeneric();
  return withNumbersKernel(BYTES_PER_ELEMENT * length, (instance) => {
    if (!instance) return false;
    const arrangeAs = ({ NumericArray, load, store }: LaneKind, flags: number): boolean => {
      const numbers = new NumericArray(instance.buffer, DATA, length);
      if (!load(v, numbers)) return false;
      const original = new NumericArray(instance.buffer, instance.buffer.byteLength - numbers.byteLength);
      original.set(numbers);

      const run = instance.exports.arrange(flags, length, start, end);
      if (run & Run.Rising) return true;
      if (run === Run.Falling) {
        numbers.set(original);
        numbers.reverse();
      }
      store(v, numbers, original);
      return true;
    };
    return (
      (looksIntegral(v) &&
        arrangeAs({ NumericArray: Int32Array, load: loadIntegers, store: storeIntegers }, order)) ||
      arrangeAs(
        { NumericArray: Float64Array, load: loadNumbers, store: storeNumbers },
        order | Flag.Wide | Flag.Float,
      )
    );
  });
}
