// What a reader of the docs starts from: a clean checkout and a plain shell.
import { mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root, run } from "@x/checks/workspace";
import { beforeAll, expect, test } from "vitest";
import { copyRepository } from "./scratch.js";
import { linesOf } from "./typed-commands.js";

// Those with a scope of the reader's own need a registry, and are tried in release.test.ts.
export const commands: string[] = [
  ...new Set([...linesOf("README.md", "sh"), ...linesOf("docs/installing.md", "sh")]),
].filter((command) => !command.includes("@acme"));

/** The path of a clean checkout in `scratch`, which is made before the file's tests. */
export function cleanCheckout(scratch: string): string {
  const clone = join(scratch, "clone");
  beforeAll(() => {
    copyRepository(clone);
    // `npm test` has built the same sources from nothing.
    process.env.TURBO_CACHE_DIR = join(root, ".turbo/cache");
    // A reader who types `pnpm` has installed it.
    mkdirSync(join(scratch, "bin"));
    symlinkSync(join(root, "node_modules/pnpm/bin/pnpm.cjs"), join(scratch, "bin/pnpm"));
    process.env.PATH += delimiter + join(scratch, "bin");
  });

  return clone;
}

/** The output of `command`, typed in `folder`. */
export function type(folder: string, command: string): string {
  return run(folder, "bash", "-c", command);
}

/** Declares a test for each command. `checks` has, for the start of each, how to run it and what to expect. */
export function testCommands(checks: Record<string, (command: string) => void | Promise<void>>): void {
  const startOf = (command: string): string =>
    Object.keys(checks).find((start) => command.startsWith(start)) ?? command;

  test("each command has its check, and each check its command", () => {
    expect(new Set(commands.map(startOf))).toEqual(new Set(Object.keys(checks)));
  });

  test.each(commands)("%s", (command) => checks[startOf(command)](command));
}
