// Writes the reference, as Markdown, from the TSDoc in the packages' sources.
import { join } from "node:path";
import { packageNames, root, scope } from "@x/config/workspace";

// The core comes first, so that the types which every package re-exports have their pages there.
const PACKAGES = [...new Set(["core-kernels", ...packageNames])];

/** @type {import("typedoc").TypeDocOptions & import("typedoc-plugin-markdown").PluginOptions} */
export default {
  entryPoints: PACKAGES.map((name) => `../../packages/${name}/src/index.ts`),
  out: "generated/reference",
  plugin: ["typedoc-plugin-markdown", "./src/reference-pages.js"],
  // From its source, the types of the core are linked in every package.
  compilerOptions: {
    paths: { [`${scope}/core-kernels`]: [join(root, "packages/core-kernels/src/index.ts")] },
  },
  readme: "none",
  sort: ["source-order"],
  groupOrder: ["Make", "Grow", "Read", "Cut", "Edit", "Bytes", "Walk", "Derive", "Lazy", "Convert", "*"],
  excludeExternals: true,
  externalPattern: ["**/node_modules/**"],
  disableSources: true,
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  pageTitleTemplates: { member: ({ rawName }) => rawName.replace(/[<(].*/, "") },
  logLevel: "Warn",
  // `npm run typecheck` checks the same sources.
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
  // Signatures name a few helper types that are not for import.
  validation: { notExported: false },
};
