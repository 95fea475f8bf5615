import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, run } from "@x/checks/workspace";
import { afterAll } from "vitest";

/** A folder outside the checkout, removed after the test file. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "slices-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return folder;
}

export function commitAll(folder: string): void {
  run(folder, "git", "add", "--all");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--allow-empty",
    "--message=Snapshot",
  );
}

/** Makes `folder` a git repository of the working tree as it is now. */
export function copyRepository(folder: string): void {
  const files = run(root, "git", "ls-files", "--cached", "--others", "--exclude-standard").trim().split("\n");
  for (const file of files) if (existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  run(folder, "git", "init", "--initial-branch=main");
  commitAll(folder);
}
