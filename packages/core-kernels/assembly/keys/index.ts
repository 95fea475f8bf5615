// A stable sort of positions that is given its keys part by part. It holds an order with groups of ties, and each
// `refine` sorts every group by one more part.
// biome-ignore lint/style/useImportType: AssemblyScript has no such syntax.
import { Source, useSource } from "./encode";
import { refineGroups } from "./groups";
import { count, records, spare, starts } from "./layout";

export { configure } from "./layout";
export { pack } from "./pack";

/** Starts with all positions tied. */
export function reset(): void {
  for (let i: usize = 0; i < count; i++) store<u64>(records + (i << 3), i);
  memory.fill(starts, 0, count);
  store<u8>(starts, 1);
  store<u8>(starts + count, 1);
}

export function refine(source: Source, flags: i32): void {
  useSource(source, flags);
  refineGroups();
}

/** Writes the positions, as 32-bit integers, to `spare`. */
export function finish(): void {
  for (let i: usize = 0; i < count; i++) store<u32>(spare + (i << 2), load<u32>(records + (i << 3)));
}
