import { WIDE } from "../flags";
import { configure, decode, encode, needsCoding } from "./keys";
import { DATA } from "./layout";
import { resetPicks } from "./pivot";
import { endOfRun } from "./runs";
import { selectRange } from "./select";

export { sift } from "./blocks";

/**
 * Arranges the positions [start, end) of the `count` elements, and returns 0. If they are one run it spoils
 * them instead, and returns the bit 1 if they never fall and the bit 2 if they never rise.
 */
export function arrange(flags: i32, count: usize, start: usize, end: usize): i32 {
  return flags & WIDE ? arrangeAs<i64>(flags, count, start, end) : arrangeAs<i32>(flags, count, start, end);
}

function arrangeAs<T>(flags: i32, count: usize, start: usize, end: usize): i32 {
  const hi = DATA + count * sizeof<T>();
  const coded = needsCoding<T>(flags, DATA, hi);
  configure<T>(flags);
  if (coded) encode<T>(DATA, hi);
  const run = i32(endOfRun<T>(DATA, hi, false) === hi) | (i32(endOfRun<T>(DATA, hi, true) === hi) << 1);
  if (run) return run;
  resetPicks();
  selectRange<T>(DATA, hi, DATA + start * sizeof<T>(), DATA + end * sizeof<T>(), hi);
  if (coded) decode<T>(DATA, hi);
  return 0;
}
