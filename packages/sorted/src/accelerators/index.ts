// The entry point to the accelerator, which declines by returning `false`.
import type { Slice } from "@x/core-kernels";
import type { CheckedOrder } from "@x/core-kernels/internal";
import { asDoubles, searchTogether } from "./search-together.js";

/** Many searches advance together from so many targets on, and pay for a copy of the array from this share of its length. */
const TARGETS_LENGTH = 32;
const COPY_SHARE = 1 / 64;

/** Fills `bounds`, which holds zeros, with the bound of each number among `targets`, where `v` holds only numbers too. */
export function searchAll(
  v: Slice,
  targets: Slice,
  order: CheckedOrder,
  pastTies: boolean,
  bounds: Uint32Array,
): boolean {
  const isWorthCopy = v instanceof Float64Array || targets.length >= COPY_SHARE * v.length;
  if (targets.length < TARGETS_LENGTH || v.length >= 2 ** 30 || !isWorthCopy || order.missing === "first")
    return false;
  const wanted = asDoubles(targets);
  const values = wanted && !wanted.includes(NaN) && asDoubles(v);
  if (values) searchTogether(values, wanted, order.descending ? -1 : 1, pastTies, bounds);
  return !!values;
}
