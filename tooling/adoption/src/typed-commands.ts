import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@x/checks/workspace";

/** The lines of a page's code blocks in one language, without their comments. */
export function linesOf(page: string, language: "sh" | "json"): string[] {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(
    new RegExp(`^\`\`\`${language}\\n(.*?)\\n\`\`\``, "gms"),
  );
  return Array.from(blocks, ([, block]) =>
    block.split("\n").map((line) => line.replace(/ +# .*/, "")),
  ).flat();
}
