import { spawnSync } from "node:child_process";
import { root } from "../../config/src/workspace.js";

/**
 * Runs a command in the repository, on this terminal, where it can ask for a one-time password.
 * @param {string} purpose What the error calls it, if it fails.
 * @param {string} command
 * @param {string[]} args
 */
export function runVisibly(purpose, command, args) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit" });
  if (status !== 0) throw Error(`${purpose} failed: ${error?.message ?? "the reason is above"}.`);
}
