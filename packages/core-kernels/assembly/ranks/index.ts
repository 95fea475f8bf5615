// The selection of ../numbers, for many ranks among the same doubles: they are encoded once for all of them.
import { FLOAT, WIDE } from "../flags";
import { configure, decode, encode } from "../numbers/keys";
import { DATA } from "../numbers/layout";
import { selectRange } from "../numbers/select";

let spare: usize = 0;

function addressOf(index: usize): usize {
  return DATA + (index << 3);
}

export function begin(count: usize): void {
  spare = addressOf(count);
  configure<i64>(WIDE | FLOAT);
  encode<i64>(DATA, spare);
}

/** Arranges [start, end) within the elements [lo, hi). */
export function arrange(lo: usize, hi: usize, start: usize, end: usize): void {
  selectRange<i64>(addressOf(lo), addressOf(hi), addressOf(start), addressOf(end), spare);
}

export function finish(): void {
  decode<i64>(DATA, spare);
}
