import { checkLevels as checkAnyLevels, reject } from "@x/core-kernels/internal";

/** Checks this package's `keys`: a key function or a list of levels. */
export const checkLevels: typeof checkAnyLevels = (keys, order, wrap) => {
  if (typeof keys !== "function" && !Array.isArray(keys))
    reject("keys", "a key function or a list of levels", keys);
  return checkAnyLevels(keys, order, wrap);
};
