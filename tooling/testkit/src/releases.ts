import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Unpacks a folder of this repository as it was at `commit`, and returns where it is. Needs the git history. */
export function sourcesAt(commit: string, folder: string): string {
  const target = join(root, "tooling/testkit/generated", commit, folder);
  mkdirSync(target, { recursive: true });
  const input = execFileSync("git", ["archive", `${commit}:${folder}`], { cwd: root });
  execFileSync("tar", ["-x"], { cwd: target, input });
  return target;
}
