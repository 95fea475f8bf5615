import { isSlice, reject } from "@x/core-kernels/internal";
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

/**
 * The one of `names` that `options` asks for, by default the first. Throws for an option of another library that would change the result.
 */
export function checkMethod(options: QuantileOptions | undefined, names: Method[]): Method {
  if (options === undefined) return names[0];
  if (typeof options !== "object" || !options || isSlice(options)) {
    reject(
      "options",
      "an object like { method } (keys go to the ByKey form, weights to weightedQuantile)",
      options,
    );
  }
  const {
    method = names[0],
    weight,
    weights,
    interpolation,
  } = options as QuantileOptions & Record<string, unknown>;
  if (!names.includes(method)) reject("options.method", `one of ${names.join(", ")}`, method);
  if ((weights ?? weight) != null)
    reject(
      `options.weight${weights == null ? "" : "s"}`,
      "left out (weights are the third argument of weightedQuantile)",
      weights ?? weight,
    );
  if ((interpolation ?? method) !== method)
    reject("options.interpolation", "spelled { method }", interpolation);
  return method;
}
