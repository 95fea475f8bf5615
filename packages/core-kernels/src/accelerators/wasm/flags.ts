import type { NumericArray } from "../../arrays/kinds.js";
import type { CheckedOrder } from "../../order/options.js";

/** How the kernels read and order their lanes. The same bits as in assembly/flags.ts. */
export enum Flag {
  Wide = 1,
  Float = 2,
  Unsigned = 4,
  Descending = 8,
  NaNFirst = 16,
}

export interface LaneType {
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): NumericArray;
  readonly BYTES_PER_ELEMENT: number;
}

/** The flags of the narrowest kernel lane that holds every value of `v` exactly. */
export function laneFlags(v: NumericArray): number {
  const tag = v[Symbol.toStringTag];
  if (tag === "Float64Array") return Flag.Wide | Flag.Float;
  if (tag === "Float32Array" || tag === "Float16Array") return Flag.Float;
  if (tag === "Uint32Array") return Flag.Unsigned;
  if (tag === "BigInt64Array") return Flag.Wide;
  return tag === "BigUint64Array" ? Flag.Wide | Flag.Unsigned : 0;
}

export function orderFlags({ descending, missing }: CheckedOrder): number {
  return (descending ? Flag.Descending : 0) | (missing === "first" ? Flag.NaNFirst : 0);
}

/** The typed array of the lanes that `flags` describe. */
export function laneType(flags: number): LaneType {
  if (flags & Flag.Float) return flags & Flag.Wide ? Float64Array : Float32Array;
  if (flags & Flag.Unsigned) return flags & Flag.Wide ? BigUint64Array : Uint32Array;
  return flags & Flag.Wide ? BigInt64Array : Int32Array;
}
