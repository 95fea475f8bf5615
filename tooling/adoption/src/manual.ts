// Checks of the site that `npm run docs` builds.
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageNames, run, scope } from "@x/checks/workspace";
import { launchBrowser } from "@x/testkit/browser";
import { expect, onTestFinished } from "vitest";

/** Opens the site from its files, with no network, and uses it as a reader would. */
export async function expectManualWorks(site: string): Promise<void> {
  const pages = readdirSync(site, { recursive: true, encoding: "utf8" });
  for (const name of packageNames) {
    for (const exported of Object.keys(await import(`${scope}/${name}`)))
      expect(pages).toContainEqual(expect.stringContaining(`_${name}.${exported}.html`));
  }
  expect(pages.filter((page) => page.includes("internal"))).toEqual([]);

  expectReadableReference(site, pages);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const faults: unknown[] = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("requestfailed", (request) => {
    // Leaving a page cancels what it was still loading.
    if (request.failure()?.errorText !== "net::ERR_ABORTED") faults.push(request.url());
  });
  const visit = (file: string): Promise<unknown> => page.goto(pathToFileURL(join(site, file)).href);
  await visit("index.html");

  await page.locator("#tsd-search-trigger").click();
  for (const [query, name] of SEARCHES) {
    await page.locator("#tsd-search-input").fill(query);
    await expect
      .poll(() => page.locator("#tsd-search-results a").first().getAttribute("href"), { message: query })
      .toContain(`.${name}.html`);
  }
  await page.locator("#tsd-search-results a").first().click();
  await page.getByRole("heading", { name: "Function kLargestByKey" }).waitFor();
  expect(await page.locator(".tsd-signatures").textContent()).toMatch(
    /O\(n log k\).*\/slices\/partial-sort.*"@[\w-]+\/partial-sort".*most items to keep.*list of levels.*missing.*Throws.*Example/s,
  );
  await page.getByRole("link", { name: "natural order" }).first().click();
  await page.getByRole("heading", { name: "Ordering rules", level: 1 }).waitFor();

  await page.locator(".site-menu").getByRole("link", { name: "Performance" }).click();
  await page.getByRole("img", { name: /per element/ }).waitFor();
  await visit("index.html");
  await page.locator(".col-content").getByRole("link", { name: "playground" }).click();
  await page.getByText(/rows, sorted in/).waitFor();
  await page.getByRole("link", { name: "Back to the manual" }).click();
  await page.locator(".col-content").getByRole("link", { name: "argsortColumns" }).first().click();
  await page.getByRole("heading", { name: "Function argsortColumns" }).waitFor();

  await page.setViewportSize({ width: 390, height: 800 });
  for (const file of pages.filter((each) =>
    /^(index|documents.*|modules\/.*|.*(toSortedByCachedKey|Chunk))\.html$/.test(each),
  )) {
    await visit(file);
    expect([file, await page.locator("h1").count(), await page.evaluate(overflows)]).toEqual([file, 1, []]);
  }
  expect(faults).toEqual([]);
}

/** What is typed, and the function that must be found first. */
const SEARCHES = [
  ["percentile", "quantile"],
  ["two columns", "toSortedByCachedKey"],
  ["sortBy", "sortBy"],
  ["_.orderBy", "toSortedByCachedKey"],
  ["median()", "median"],
  ["top ten", "kLargestByKey"],
];

/** The page, if it is wider than the screen, and each table that reaches past the screen. Runs in the browser. */
function overflows(): string[] {
  const { scrollWidth, clientWidth } = document.documentElement;
  const tables = Array.from(document.querySelectorAll("table")).filter(
    (table) => table.getBoundingClientRect().right > clientWidth,
  );
  return [
    ...(scrollWidth > clientWidth ? ["the page"] : []),
    ...tables.map((table) => String(table.textContent).slice(0, 40)),
  ];
}

function expectReadableReference(site: string, pages: string[]): void {
  const read = (file: string): string => readFileSync(join(site, file), "utf8");
  for (const file of pages.filter((each) => /^(functions|interfaces)\/.*html$/.test(each))) {
    expect(read(file), file).not.toMatch(/SortableOr|(Any|Async)Levels|AnyColumns|ValueOf|Undirected|```/);
    if (file.startsWith("functions"))
      expect(read(file).match(/class="tsd-signature tsd-anchor-link"/g), file).toHaveLength(1);
  }
  // lodash's `sortBy`, in the first column, is not ours.
  const migrating = read(pages.find((each) => each.endsWith("Migrating.html")) as string);
  expect(migrating).toMatch(
    /<td><code>sortBy\(v, f, g\)<\/code><\/td>\s*<td><a href="[^"]*toSortedByCachedKey.html/,
  );
}

const FAULTS = [
  ["docs/recipes.md", "[a](no-page.md)", /no-page\.md is not a file/],
  ["docs/recipes.md", "[a](ordering.md#no-heading)", /no-heading/],
  ["packages/dedup/src/index.ts", "export function bare(): void {}", /bare.*does not have any documentation/],
] as const;

/** Spoils the sources of a clone for a moment, to see that the build notices. It stops at the first kind of fault. */
export function expectFaultsFail(clone: string): void {
  for (const [file, line, message] of FAULTS) {
    appendFileSync(join(clone, file), `\n${line}\n`);
    try {
      expect(() => run(clone, "npm", "run", "site", "--prefix", "tooling/manual")).toThrow(message);
    } finally {
      run(clone, "git", "checkout", file);
    }
  }
}
