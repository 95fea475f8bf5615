import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const MEMORY_ROW = "Chunk, MB held by 500 versions of 50k elements, all read";

/** The megabytes that a library's undo history holds, in a process of its own. */
export function megabytesHeld(library: string): number {
  const script = fileURLToPath(new URL("./held-memory.js", import.meta.url));
  return (
    Number.parseInt(
      execFileSync(process.execPath, ["--expose-gc", script, library], { encoding: "utf8" }),
      10,
    ) / 1e6
  );
}
