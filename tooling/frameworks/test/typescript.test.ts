import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { liteNames, packageNames, root, run, scope } from "@x/checks/workspace";
import { expect, test } from "vitest";

const folder = join(root, "tooling/frameworks/generated/typescript");
mkdirSync(folder, { recursive: true });
const flags =
  "--noEmit --strict --target es2022 --module node16 --skipDefaultLibCheck --typeRoots none".split(" ");

function compile(compiler, source, ...files) {
  for (const file of files.filter((name) => name.endsWith("ts"))) writeFileSync(join(folder, file), source);
  return run(folder, process.execPath, join(compiler, "bin/tsc"), ...flags, ...files);
}

test("the types of every package compile with TypeScript 5.0, and without the DOM's", () => {
  const source = [
    ...packageNames.map((name, i) => `export * as p${i} from "${scope}/${name}";`),
    ...liteNames.map((name, i) => `export * as lite${i} from "${scope}/${name}/lite";`),
    `import "${scope}/stooge/methods";`,
    `import { Chunk } from "${scope}/chunk";`,
    "export const bytes: Uint8Array = Chunk.of(1).toBytes();",
  ].join("\n");
  expect(
    compile(
      join(root, "tooling/frameworks/node_modules/typescript-5.0"),
      source,
      "all.mts",
      "all.cts",
      "--lib",
      "es2022",
    ),
  ).toBe("");
});
