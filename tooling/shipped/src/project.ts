import { cpSync, mkdtempSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, run } from "@x/checks/workspace";

/** A new project outside the checkout, which holds the program and has installed the packed tarballs. */
export function createProject(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "slices-shipped-")));
  const tarballs = join(folder, "tarballs");
  run(
    root,
    join(root, "node_modules/.bin/pnpm"),
    "--filter=./packages/*",
    "pack",
    `--pack-destination=${tarballs}`,
  );
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "add", "--offline", ...readdirSync(tarballs).map((file) => join(tarballs, file)));
  cpSync(join(root, "tooling/shipped/program"), join(folder, "program"), { recursive: true });
  return folder;
}
