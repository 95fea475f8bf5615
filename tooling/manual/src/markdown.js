import { fileURLToPath } from "node:url";
import { MinimalSourceFile } from "typedoc";

/** `text` as the parts of a comment. Its links are relative to `file`, a path from the repository's root. */
export function partsOf(text, converter, project, file = "README.md") {
  return converter.parseRawComment(new MinimalSourceFile(text, pathOf(file)), project.files).content;
}

export function pathOf(file) {
  return fileURLToPath(new URL(`../../../${file}`, import.meta.url));
}
