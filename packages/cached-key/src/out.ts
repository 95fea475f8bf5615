import { isTyped, plainView, reject } from "@x/core-kernels/internal";
import type { ArgsortOptions } from "./types.js";

/** A view of `options.out` whose members can be trusted, if there is one. */
export function checkOut(options: ArgsortOptions | undefined): Uint32Array | undefined {
  const out = options?.out;
  if (out === undefined) return undefined;
  const view = isTyped(out) && "BYTES_PER_ELEMENT" in out && plainView(out);
  return view instanceof Uint32Array ? view : reject("options.out", "a Uint32Array", out);
}
