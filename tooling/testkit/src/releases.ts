import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "@x/config/workspace";

/** The commits of earlier releases, the oldest first. What worked with any of them must keep working. */
export const RELEASES: string[] = ["b1c680d", "0112050", "84e865d", "eacdea6"];

/** Unpacks a folder of this repository as it was at `commit`, and returns where it is. Needs the git history. */
export function sourcesAt(commit: string, folder: string): string {
  const target = join(root, "tooling/testkit/generated", commit, folder);
  mkdirSync(target, { recursive: true });
  const input = execFileSync("git", ["archive", `${commit}:${folder}`], { cwd: root, maxBuffer: Infinity });
  execFileSync("tar", ["-x"], { cwd: target, input });
  return target;
}
