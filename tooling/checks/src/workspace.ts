import { execFileSync } from "node:child_process";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";

export { liteNames, manifestOf, packageNames, root, scope } from "@x/config/workspace";

/** This package's folder, from which every published package resolves. */
export const checksFolder: string = fileURLToPath(new URL("..", import.meta.url));

/** This process's environment, without what npm, pnpm and vitest have added: that can hide a missing dependency. */
export function plainEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(npm_|pnpm_|PNPM_|VITEST|(NODE|NODE_PATH|NODE_ENV|INIT_CWD|TEST|MODE|DEV|PROD|SSR|BASE_URL)$)/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  const folders = (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.includes("node_modules"));
  return { ...Object.fromEntries(kept), PATH: folders.join(delimiter) };
}

/** The output of a command, run as from a plain shell. If it fails, the error holds both of its streams. */
export function run(folder: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, {
      cwd: folder,
      env: plainEnvironment(),
      encoding: "utf8",
      stdio: "pipe",
      timeout: 280_000,
    });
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
