// Every element access in this folder goes through these functions, so that a copy of the folder has
// exactly one load and one store whose type feedback matters.
import type { Indexed } from "../arguments/types.js";

/** `v[i]` */
export function read<T>(v: Indexed<T>, i: number): T {
  return v[i];
}

/** `v[i] = value` */
export function write<T>(v: Indexed<T>, i: number, value: T): void {
  v[i] = value;
}

/** Exchanges `v[i]` and `v[j]`, or neither if `v` refuses a write. */
export function swap(v: Indexed, i: number, j: number): void {
  const held = read(v, i);
  write(v, i, read(v, j));
  try {
    write(v, j, held);
  } catch (error) {
    write(v, i, held);
    throw error;
  }
}
