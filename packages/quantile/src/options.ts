import { isSlice, reject } from "@x/core-kernels/internal";
import { methods } from "./methods.js";
import type { Method, QuantileOptions } from "./types.js";

/** The method that `options` asks for. Throws for an option of another library that would change the result. */
export function checkMethod(options: QuantileOptions | undefined): Method {
  if (options === undefined) return "linear";
  if (typeof options !== "object" || !options || isSlice(options)) {
    reject("options", "an object like { method } (keys go to the ByKey form)", options);
  }
  const {
    method = "linear",
    weight,
    weights,
    interpolation,
  } = options as QuantileOptions & Record<string, unknown>;
  const names = Object.keys(methods);
  if (!names.includes(method)) reject("options.method", `one of ${names.join(", ")}`, method);
  if ((weights ?? weight) != null)
    reject(
      `options.weight${weights == null ? "" : "s"}`,
      "left out (repeat each value by its weight)",
      weights ?? weight,
    );
  if ((interpolation ?? method) !== method)
    reject("options.interpolation", "spelled { method }", interpolation);
  return method;
}
