import { packageNames, scope } from "@x/config/workspace";
import { checkLinks } from "../src/check-links.js";
import { describeTables, linkNames } from "../src/markdown-rules.js";
import { exportPages, GUIDES } from "../src/pages.js";
import { searchOf } from "../src/search.js";

const pages = exportPages();

/** @type {import("vitepress").UserConfig} */
export default {
  title: "slices",
  description: "Sorting, top-k, percentiles and search for JavaScript",
  srcDir: "generated",
  srcExclude: ["reference/**/README.md"],
  outDir: "../../site",
  cacheDir: "node_modules/.cache",
  head: [["link", { rel: "icon", href: "data:," }]],
  metaChunk: true,
  buildEnd: checkLinks,
  markdown: {
    config(markdown) {
      markdown.core.ruler.push("describe-tables", describeTables);
      markdown.core.ruler.push("link-names", linkNames(new Map(pages.map(({ text, link }) => [text, link]))));
      // VitePress's own rule drops a table's attributes.
      markdown.renderer.rules.table_open = (tokens, i) =>
        `<div class="${tokens[i].attrGet("class")}" tabindex="0"><table>`;
      markdown.renderer.rules.table_close = () => "</table></div>";
      // The theme lays a cell out as a heading beside one block.
      markdown.renderer.rules.td_open = (tokens, i, options, _env, self) =>
        `${self.renderToken(tokens, i, options)}<span>`;
      markdown.renderer.rules.td_close = () => "</span></td>";
    },
  },
  themeConfig: {
    nav: [{ text: "Playground", link: "/playground/index.html", target: "_self" }],
    outline: { level: [2, 3] },
    search: searchOf(pages.map(({ text }) => text)),
    sidebar: [
      {
        text: "Guides",
        items: Object.entries(GUIDES).map(([file, text]) => ({ text, link: `/docs/${file}.html` })),
      },
      ...packageNames.map((name) => ({
        text: `${scope}/${name}`,
        link: `/packages/${name}/`,
        collapsed: true,
        items: pages.filter(({ link }) => link.startsWith(`/reference/${name}/`)),
      })),
    ],
  },
};
