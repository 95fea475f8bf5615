import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** This package's folder, from which every published package resolves. */
export const checksFolder: string = fileURLToPath(new URL("..", import.meta.url));
export const root: string = join(checksFolder, "../..");
export const packageNames: string[] = readdirSync(join(root, "packages"));

/** The output of a command. If it fails, the error holds both of its streams. */
export function run(folder: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe", timeout: 280_000 });
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} ${args.join(" ")} failed in ${folder}:\n${stdout}\n${stderr}`, {
      cause: error,
    });
  }
}

/** What one of the scripts in programs/ prints as JSON, from a process of its own. */
export function runProgram(flags: string[], name: string, ...args: string[]): unknown {
  return JSON.parse(run(checksFolder, process.execPath, ...flags, `programs/${name}`, ...args));
}
