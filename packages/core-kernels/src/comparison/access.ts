// Every element access in this folder goes through these functions, so that a copy of the folder has
// exactly one load and one store whose type feedback matters.
import type { Indexed } from "../arrays/slice.js";

/** `v[i]` */
export function read<T>(v: Indexed<T>, i: number): T {
  return v[i];
}

/** `v[i] = value` */
export function write<T>(v: Indexed<T>, i: number, value: T): void {
  v[i] = value;
}

/** Exchanges `v[i]` and `v[j]`. */
export function swap(v: Indexed, i: number, j: number): void {
  const held = read(v, i);
  write(v, i, read(v, j));
  write(v, j, held);
}
