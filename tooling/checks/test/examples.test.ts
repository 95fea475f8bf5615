import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { examples } from "../src/examples.js";
import { checksFolder, root, run } from "../src/workspace.js";

const folder = join(checksFolder, "generated/examples");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const modules = examples().map(({ place, code, extension }) => ({
  place,
  code,
  file: join(folder, `${place.replace(/\W/g, "-")}.${extension}`),
}));
for (const { file, code } of modules) writeFileSync(file, code);

test.each(modules)("the example at $place gives what it says", async ({ code, file }) => {
  expect(code).toContain("assert.deepStrictEqual");
  expect(code).not.toContain("// =>");
  await import(file);
});

test("the examples compile in strict mode", () => {
  expect(modules.length).toBeGreaterThan(50);
  const flags =
    "--noEmit --strict --skipLibCheck --target es2023 --module preserve --jsx react-jsx --types node".split(
      " ",
    );
  expect(run(root, join(root, "node_modules/.bin/tsc"), ...flags, ...modules.map(({ file }) => file))).toBe(
    "",
  );
});
