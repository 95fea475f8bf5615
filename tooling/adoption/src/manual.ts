// Checks of the site that `npm run docs` builds.
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageNames, run, scope } from "@x/checks/workspace";
import { launchBrowser } from "@x/testkit/browser";
import { expect, onTestFinished } from "vitest";

/** What is typed, and the page that must be found first. */
const SEARCHES = [
  ["percentile", "/quantile.html"],
  ["two columns", "/toSortedByCachedKey.html"],
  ["sort", "/sort.html"],
  ["sortBy", "/sortBy.html"],
  ["_.sortBy", "/toSortedByCachedKey.html"],
  ["orderBy", "/toSortedByCachedKey.html"],
  ["median()", "/median.html"],
  ["Chunk", "/Chunk.html"],
  ["toSpliced", "/Chunk.html"],
  ["TanStack", "/recipes.html"],
  ["Cloudflare", "/frameworks.html"],
  ["sort by two columns", "/toSortedByCachedKey.html"],
  ["sort by date", "/toSortedByCachedKey.html"],
  ["top 5", "/kLargestByKey.html"],
  ["top ten", "/kLargestByKey.html"],
];

/** Uses the site in `folder`, which is served at `url`, as a reader would. It may ask no other server. */
export async function expectManualWorks(folder: string, url: string): Promise<void> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".html"),
  );
  await expectWholePages(folder, files);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const faults: unknown[] = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && faults.push(request.url()),
  );
  await page.goto(url);

  await page.getByRole("button", { name: "Search" }).click();
  const first = page.locator("#localsearch-list a").first();
  for (const [query, file] of SEARCHES) {
    await page.locator("#localsearch-input").fill("");
    await first.waitFor({ state: "detached" });
    await page.locator("#localsearch-input").fill(query);
    expect(await first.getAttribute("href"), query).toContain(file);
  }
  await first.click();
  await page.getByRole("link", { name: "natural order" }).click();
  await page.getByRole("heading", { name: "Ordering rules", level: 1 }).waitFor();
  await page.locator(".VPSidebar").getByRole("link", { name: "Performance" }).click();
  await page.getByRole("heading", { name: "Performance", level: 1 }).waitFor();
  await page.goto(url);
  await page.locator("main").getByRole("link", { name: "playground" }).click();
  await page.getByText(/rows, sorted in/).waitFor();
  await page.getByRole("link", { name: "Back to the manual" }).click();
  await page.locator("main").getByRole("link", { name: "argsortColumns" }).click();
  await page.getByRole("heading", { name: "argsortColumns", level: 1 }).waitFor();

  for (const file of files.filter((each) =>
    /^(index|docs|packages)|(sortByCachedKeyAsync|Chunk)\.html/.test(each),
  )) {
    await page.goto(url + file);
    for (const width of [1280, 768, 390]) {
      await page.setViewportSize({ width, height: 800 });
      expect([file, width, await page.evaluate(overflows)]).toEqual([file, width, []]);
    }
  }
  expect(faults).toEqual([]);
}

/** The page, if it is wider than the screen, and each table of prose or example that is wider than the text. Runs in the browser. */
function overflows(): string[] {
  const { scrollWidth, clientWidth } = document.documentElement;
  const tables = Array.from(document.querySelectorAll(":not(.figures) > table, main pre")).filter(
    (table) => table.scrollWidth > (table.parentElement as Element).clientWidth + 1,
  );
  return [
    ...(scrollWidth > clientWidth ? ["the page"] : []),
    ...tables.map((table) => String(table.textContent).slice(0, 40)),
  ];
}

async function expectWholePages(folder: string, files: string[]): Promise<void> {
  const htmlOf = (file: string): string => readFileSync(join(folder, file), "utf8").split("<main")[1];
  const textOf = (file: string): string =>
    htmlOf(file)
      .replace(/<[^>]*>/g, "")
      .replaceAll("&quot;", '"');
  for (const name of packageNames) {
    expect(textOf(`packages/${name}/index.html`)).toMatch(
      new RegExp(`npm install .*-${name}-.*adds [\\d.]+ .*kB`, "s"),
    );
    for (const exported of Object.keys(await import(`${scope}/${name}`))) {
      const isChunk = exported === "Chunk";
      const text = textOf(`reference/${name}/${isChunk ? "interfaces" : "functions"}/${exported}.html`);
      const parts = isChunk
        ? "Example.*Make.*Chunk.of.*Edit.*toSpliced.*O\\(log.*Bytes"
        : `function ${exported}[(&].*O\\(.*Parameters.*Throws.*Example`;
      expect(text).toMatch(
        new RegExp(`import { ${exported} } from "${scope}/${name}";.*adds [\\d.]+ kB.*${parts}`, "s"),
      );
      expect(text, exported).not.toContain("```");
    }
  }
  const chunk = "reference/chunk/interfaces/Chunk.html";
  expect(textOf(chunk)).toMatch(
    /\[Symbol.iterator\]\(\).*pushTo\(array: unknown\[\]\).*toArraySlice\(\): \{/s,
  );
  expect(textOf(chunk)).not.toMatch(/this: |\[iterator\]/);
  expect(htmlOf("reference/sorted/functions/lowerBoundByKey.html")).toMatch(/<a href="[^"]*\/Keys.html"/);
  expect(files.filter((file) => file.includes("internal"))).toEqual([]);
  expect(
    files.filter((file) => !/playground|404/.test(file) && htmlOf(file).includes('class="figures"')),
  ).toEqual(["docs/performance.html"]);
  // lodash's `sortBy`, in the first column, is not ours.
  expect(htmlOf("docs/migrating.html")).toMatch(
    /<span><code>sortBy\(v, f, g\)<\/code><\/span><\/td><td[^>]*><span><a href="[^"]*toSortedByCachedKey.html/,
  );
}

/** Spoils the sources of a clone, and then its site, to see that the build's checks notice. */
export async function expectFaultsFail(clone: string): Promise<void> {
  const file = "packages/chunk/src/index.ts";
  appendFileSync(join(clone, file), "\nexport function bare(): void {}\n");
  try {
    const manual = join(clone, "tooling/manual");
    const typedoc = join(manual, "node_modules/.bin/typedoc");
    // TypeDoc names modules by their folders only if there are several.
    const entries = [file, "packages/core-kernels/src/index.ts"];
    const flags = entries.flatMap((entry) => ["--entryPoints", join(clone, entry)]);
    expect(() => run(manual, typedoc, ...flags)).toThrow(/bare lacks a cost/);
  } finally {
    run(clone, "git", "checkout", file);
  }
  const { buildEnd } = (await import(join(clone, "tooling/manual/.vitepress/config.js"))).default;
  for (const href of ["docs/no-page.html", "docs/ordering.html#no-heading"]) {
    writeFileSync(join(clone, "site/spoilt.html"), `<a href="${href}">`);
    expect(() => buildEnd({ outDir: join(clone, "site") })).toThrow(`dead link to ${href}`);
  }
}
