// A stable sort of positions that is given its keys part by part. It holds an order with groups of ties, and each
// `refine…` sorts every group by one more part.
import { encodeNumbers, Source, useSource } from "./encode";
import { refineGroups } from "./groups";
import { count, records, spare, starts } from "./layout";

export { configure } from "./layout";

/** Starts with all positions tied. */
export function reset(): void {
  for (let i: usize = 0; i < count; i++) store<u64>(records + (i << 3), i);
  memory.fill(starts, 0, count);
  store<u8>(starts, 1);
  store<u8>(starts + count, 1);
}

export function refineByPlaces(): void {
  useSource(Source.Places, 0);
  refineGroups();
}

export function refineByNumbers(flags: i32): void {
  encodeNumbers(flags);
  useSource(Source.Numbers, 0);
  refineGroups();
}

export function refineByText(flags: i32): void {
  useSource(Source.Text, flags);
  refineGroups();
}

/** Writes the positions, as 32-bit integers, to `spare`. */
export function finish(): void {
  for (let i: usize = 0; i < count; i++) store<u32>(spare + (i << 2), load<u32>(records + (i << 3)));
}
