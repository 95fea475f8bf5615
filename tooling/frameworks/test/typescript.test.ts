import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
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

test("the compiler's message for a key outside natural order names the fix", () => {
  const source = `import { sortByCachedKey } from "${scope}/cached-key"; sortByCachedKey([1], (x) => ({ x }));`;
  expect(() => compile(join(root, "node_modules/typescript"), source, "key.mts")).toThrow(
    "return a primitive key, or give order.compare",
  );
});

test("names are inferred with TypeScript 5.0", () => {
  const source = readFileSync(join(root, "packages/cached-key/test/names.test-d.ts"), "utf8").replace(
    /import .* from "vitest";/,
    "declare const test: (name: string, body: () => void) => void, expectTypeOf: Chain; type Chain = { (value: unknown): Chain; returns: Chain; toEqualTypeOf<T>(): T };",
  );
  expect(compile(join(root, "tooling/frameworks/node_modules/typescript-5.0"), source, "names.mts")).toBe("");
});

test.each(['"titel"', '["titel"]', '"titel", { descending: true }'])(
  "the compiler's message for %s offers the right name",
  (keys) => {
    const source = `import { sortByCachedKey } from "${scope}/cached-key"; declare const rows: { title: string }[]; sortByCachedKey(rows, ${keys});`;
    expect(() => compile(join(root, "node_modules/typescript"), source, "name.mts")).toThrow(
      /"titel".* is not assignable to .*"title"/,
    );
  },
);
