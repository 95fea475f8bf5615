import { checkLevels as checkAnyLevels, reject } from "@x/core-kernels/internal";

/** Checks this package's `keys`: a key or a list of levels. */
export const checkLevels: typeof checkAnyLevels = (keys, order, wrap) => {
  if (typeof keys !== "function" && typeof keys !== "string" && !Array.isArray(keys))
    reject("keys", "a function or a property's name, or a list of them", keys);
  return checkAnyLevels(keys, order, wrap);
};
