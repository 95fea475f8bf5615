import { checkOptions, isSlice, reject } from "@x/core-kernels/internal";
import type { Shares } from "./places.js";
import type { Method, QuantileOptions } from "./types.js";

/** One p or a private list of them. */
export function checkShares(p: unknown): Shares {
  return typeof p === "number" || !isSlice(p)
    ? checkShare("p", p)
    : Array.from(p as unknown[], (each, i) => checkShare(`p[${i}]`, each));
}

function checkShare(name: string, p: unknown): number {
  if (typeof p !== "number") return reject(name, "a number", p);
  return p >= 0 && p <= 1 ? p : reject(name, "from 0 to 1 (the median is 0.5)", p, RangeError);
}

/** The one of `names` that `options` asks for, by default the first. */
export function checkMethod(options: QuantileOptions | undefined, names: Method[]): Method {
  checkOptions("options", options, ["method"]);
  const { method = names[0] } = options ?? {};
  return names.includes(method) ? method : reject("options.method", `one of ${names.join(", ")}`, method);
}
