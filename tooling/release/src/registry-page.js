import { posix } from "node:path";
import { startOf } from "@x/config/package-page";

/** A Markdown link to a file of the repository. */
const RELATIVE_LINK = /\[([^\]]+)\]\((?!#|\w+:)([^)\s]+)\)/g;

/**
 * A package's README as a registry shows it, where a relative link leads nowhere.
 * @param {string} readme
 * @param {string} name
 * @param {import("@x/config/sizes").Size[]} sizes
 * @param {string | undefined} repository Without it, the links go, and so does the list of further pages.
 */
export function registryPage(readme, name, sizes, repository) {
  const page = readme.replace(/^```ts\n/m, (example) => `${startOf(name, readme, sizes)}\n\n${example}`);
  if (!repository) return page.replace(/\n## More\n.*/s, "").replace(RELATIVE_LINK, "$1");
  return page.replace(
    RELATIVE_LINK,
    (_link, text, path) => `[${text}](${repository}/blob/HEAD/${posix.join("packages", name, path)})`,
  );
}
