// How Node's `inspect` and test runners show a chunk.

import { show } from "./errors.js";
import { toArray } from "./flatten.js";
import { clamp } from "./positions.js";
import { type Rope, sizeOf, slice, stackOf } from "./rope.js";

export type Inspect = (values: unknown[], options: object) => string;
export interface InspectOptions {
  maxArrayLength?: number | null;
}

/** Elements that are shown by default, as for an array. */
const INSPECTED = 100;

export function inspectRope(
  source: Rope,
  depth: number | null,
  options: InspectOptions = {},
  // Some test runners leave this out.
  inspect: Inspect = (values) => `[ ${values.map(show).join(", ")} ]`,
): string {
  if (depth !== null && depth < 0) return "[Chunk]";
  const size = sizeOf(source);
  const count = clamp(options.maxArrayLength ?? INSPECTED, size);
  const shown = count ? toArray(stackOf(slice(source, 0, count)), count) : [];
  return `Chunk(${size}) ${inspect(shown, { ...options, depth })}${count < size ? ` and ${size - count} more` : ""}`;
}
