import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "@x/config/workspace";

export const generated = join(root, "tooling/manual/generated");

/** The files of docs/, in the order of the sidebar, each with its label. */
export const GUIDES = {
  installing: "Installing",
  ordering: "Ordering rules",
  recipes: "Recipes",
  frameworks: "Frameworks and runtimes",
  migrating: "Migrating",
  performance: "Performance",
  architecture: "Architecture",
  chunk: "How a chunk works",
  contributing: "Contributing",
};

/** The page of each function, and that of `Chunk`, once TypeDoc has run. */
export function exportPages() {
  return readdirSync(join(generated, "reference"), { recursive: true })
    .filter((file) => /functions\/.*\.md$|\/Chunk\.md$/.test(file))
    .sort()
    .map((file) => ({ text: basename(file, ".md"), link: `/reference/${file.replace(/md$/, "html")}` }));
}
