import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageNames, root } from "./workspace.js";

export interface Example {
  /** The file and line, for a failure to point at. */
  place: string;
  extension: string;
  /** A module in which each `expression; // => value` has become an assertion. */
  code: string;
}

function filesIn(folder: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((file) =>
    join(folder, file),
  );
}

/** Every `ts` and `tsx` block of the READMEs, the docs and the TSDoc. */
export function examples(): Example[] {
  const files = [
    "README.md",
    ...filesIn("docs"),
    ...packageNames.flatMap((name) => [`packages/${name}/README.md`, ...filesIn(`packages/${name}/src`)]),
  ];
  return files
    .filter((file) => /\.(md|ts)$/.test(file))
    .flatMap((file) => {
      const text = readFileSync(join(root, file), "utf8").replace(/^ +\* ?/gm, "");
      return Array.from(text.matchAll(/^```(tsx?)\n([\s\S]*?)^```/gm), (block) => ({
        place: `${file}:${text.slice(0, block.index).split("\n").length}`,
        extension: block[1],
        code: `import assert from "node:assert";\n${block[2].replace(/^(.*); \/\/ => (.*)$/gm, "assert.deepStrictEqual<unknown>($1, $2);")}`,
      }));
    });
}
