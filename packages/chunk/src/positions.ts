import { reject } from "./errors.js";

/** `n` as a whole number from 0 to `size`. */
export function clamp(n: number, size: number): number {
  if (typeof n !== "number") reject("n", "a number", n);
  return Math.max(0, Math.min(Math.trunc(n) || 0, size));
}

/** A position that counts from the end if it is negative, as in an array's `at` and `slice`. */
export function relative(position: number | undefined, size: number): number {
  const whole = Math.trunc(position as number) || 0;
  return whole < 0 ? whole + size : whole;
}

/** The same, moved into the range from 0 to `size`. */
export function within(position: number | undefined, size: number): number {
  return clamp(relative(position, size), size);
}
