import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Fails on a link to a missing heading, which VitePress does not notice, or to a missing page. */
export function checkLinks({ outDir }) {
  const files = readdirSync(outDir, { recursive: true }).filter((file) => file.endsWith(".html"));
  const pages = new Map(files.map((file) => [`/${file}`, readFileSync(join(outDir, file), "utf8")]));
  for (const [path, html] of pages) {
    for (const [, href] of html.matchAll(/<a [^>]*href="([^":]*)"/g)) {
      const { pathname, hash } = new URL(href, `file://${path}`);
      const target = pages.get(pathname.replace(/\/$/, "/index.html"));
      const isAlive = hash ? target?.includes(`id="${decodeURIComponent(hash.slice(1))}"`) : target;
      // The playground is built afterwards.
      if (!isAlive && !pathname.startsWith("/playground/")) throw Error(`${path} has a dead link to ${href}`);
    }
  }
}
