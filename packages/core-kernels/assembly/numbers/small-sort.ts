import { ASIDE, RANKS, SEEN } from "./layout";

/** The small sort is quadratic; beyond this many bytes one more partition is cheaper. */
export const SMALL_BYTES: usize = 192;

/** Sorts without a data-dependent branch: a key's place is the number of keys below it. */
export function smallSort<T>(lo: usize, hi: usize): void {
  const bytes = hi - lo;
  for (let i: usize = 0; i < bytes; i += 32) {
    const first = v128.load(lo + i);
    const second = v128.load(lo + i, 16);
    let firstRanks = i32x4.splat(0);
    let secondRanks = firstRanks;
    v128.store(i, first, ASIDE);
    v128.store(i, second, ASIDE + 16);
    v128.store(i, firstRanks, SEEN);
    v128.store(i, firstRanks, SEEN + 16);
    for (let at = lo; at < hi; at += sizeof<T>()) {
      const other = v128.load_splat<T>(at);
      firstRanks = i32x4.sub(firstRanks, v128.lt<T>(other, first));
      secondRanks = i32x4.sub(secondRanks, v128.lt<T>(other, second));
    }
    v128.store(i, firstRanks, RANKS);
    v128.store(i, secondRanks, RANKS + 16);
  }
  for (let i: usize = 0; i < bytes; i += sizeof<T>()) {
    // Equal keys have one rank, and take the places from there on in turn.
    const place = load<usize>(i, RANKS) * sizeof<T>();
    const taken = load<usize>(place, SEEN);
    store<usize>(place, taken + sizeof<T>(), SEEN);
    store<T>(lo + place + taken, load<T>(i, ASIDE));
  }
}
