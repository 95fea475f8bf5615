import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** VitePress fails on a link to a missing page. This fails on one to a missing heading. */
export function checkAnchors({ outDir }) {
  const files = readdirSync(outDir, { recursive: true }).filter((file) => file.endsWith(".html"));
  const pages = new Map(files.map((file) => [`/${file}`, readFileSync(join(outDir, file), "utf8")]));
  for (const [path, html] of pages) {
    for (const [, href] of html.matchAll(/<a [^>]*href="([^":]*#[^"]+)"/g)) {
      const { pathname, hash } = new URL(href, `file://${path}`);
      if (
        !pages
          .get(pathname.replace(/\/$/, "/index.html"))
          ?.includes(`id="${decodeURIComponent(hash.slice(1))}"`)
      )
        throw Error(`${path} has a dead link to ${href}`);
    }
  }
}
