import { readdirSync } from "node:fs";
import { scope } from "@x/config/workspace";

// The core comes first, so that the types which every package re-exports have their pages there.
const PACKAGES = [...new Set(["core-kernels", ...readdirSync(new URL("../../packages", import.meta.url))])];
const PAGES = [
  "installing",
  "ordering",
  "recipes",
  "frameworks",
  "migrating",
  "performance",
  "architecture",
  "chunk",
  "contributing",
];

/** @type {import("typedoc").TypeDocOptions} */
export default {
  name: "slices",
  out: "../../site",
  readme: "../../README.md",
  entryPoints: [
    ...PACKAGES.map((name) => `../../packages/${name}/src/index.ts`),
    "../../packages/stooge/src/methods.ts",
  ],
  excludeExternals: true,
  externalPattern: ["**/node_modules/**"],
  projectDocuments: PAGES.map((page) => `../../docs/${page}.md`),
  plugin: [
    "arrange-pages",
    "one-signature",
    "explain-functions",
    "link-names",
    "search-words",
    "require-parts",
  ].map((name) => `./src/${name}.js`),
  customCss: "./src/theme.css",
  headings: { readme: false, document: true },
  sortEntryPoints: false,
  groupOrder: ["Documents", "Modules", "Functions", "*"],
  kindSortOrder: ["Document", "Module", "Function", "Variable", "Interface", "TypeAlias"],
  disableSources: true,
  githubPages: false,
  hideGenerator: true,
  searchInDocuments: true,
  highlightLanguages: ["ts", "js", "json", "sh"],
  // `npm run typecheck` checks the same sources.
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
  // Signatures name a few helper types that are not for import.
  validation: { notDocumented: true, invalidLink: true, invalidPath: true, notExported: false },
  packagesRequiringDocumentation: PACKAGES.map((name) => `${scope}/${name}`),
  // A pattern within a conditional type, and no member.
  intentionallyNotDocumented: [`${scope}/dedup.Deduped.__type.subarray`],
  requiredToBeDocumented: ["Function", "Variable", "TypeAlias", "Interface", "Class", "Method"],
};
