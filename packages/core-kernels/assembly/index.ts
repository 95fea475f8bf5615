import { configure, decode, encode, WIDE } from "./keys";
import { DATA } from "./layout";
import { quicksort } from "./quicksort";
import { endOfRun, reverse } from "./runs";

export { sift } from "./blocks";

/** Arranges the positions [start, end) of the `count` elements. False: they were sorted; ignore the data. */
export function arrange(flags: i32, count: usize, start: usize, end: usize): bool {
  return flags & WIDE ? arrangeAs<i64>(flags, count, start, end) : arrangeAs<i32>(flags, count, start, end);
}

function arrangeAs<T>(flags: i32, count: usize, start: usize, end: usize): bool {
  const hi = DATA + count * sizeof<T>();
  const coded = flags & ~WIDE;
  configure<T>(flags);
  if (coded) encode<T>(DATA, hi);
  if (endOfRun<T>(DATA, hi, false) === hi) return false;
  if (endOfRun<T>(DATA, hi, true) === hi) reverse<T>(DATA, hi);
  else quicksort<T>(DATA, hi, DATA + start * sizeof<T>(), DATA + end * sizeof<T>(), hi);
  if (coded) decode<T>(DATA, hi);
  return true;
}
