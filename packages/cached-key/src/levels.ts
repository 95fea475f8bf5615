import { checkLevels as checkAnyLevels, reject } from "@x/core-kernels/internal";

/** Checks this package's `keys`, which are easily left out or confused with the options. */
export const checkLevels: typeof checkAnyLevels = (keys, order, wrap) => {
  if (keys === undefined || (typeof keys === "object" && !Array.isArray(keys)))
    reject("keys", "a function, a name or a list", keys);
  return checkAnyLevels(keys, order, wrap);
};
