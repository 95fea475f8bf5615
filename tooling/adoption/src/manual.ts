// Checks of the site that `npm run docs` builds.
import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageNames, run } from "@x/checks/workspace";
import { launchBrowser } from "@x/testkit/browser";
import { expect, onTestFinished } from "vitest";

/** Opens the site from its files, with no network, and uses it as a reader would. */
export async function expectManualWorks(site: string): Promise<void> {
  const pages = readdirSync(site, { recursive: true, encoding: "utf8" });
  for (const name of packageNames) {
    for (const exported of Object.keys(await import(`@x/${name}`)))
      expect(pages).toContainEqual(expect.stringContaining(`_x_${name}.${exported}.html`));
  }
  expect(pages.filter((page) => page.includes("internal"))).toEqual([]);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const faults: unknown[] = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("requestfailed", (request) => {
    // Leaving a page cancels what it was still loading. From a file, TypeDoc takes its icons from a script instead.
    if (request.failure()?.errorText !== "net::ERR_ABORTED" && !request.url().endsWith("/icons.svg"))
      faults.push(request.url());
  });
  await page.goto(pathToFileURL(join(site, "index.html")).href);

  await page.locator("#tsd-search-trigger").click();
  await page.locator("#tsd-search-input").fill("kLargestByKey");
  await page.locator("#tsd-search-results a").first().click();
  await page.getByRole("heading", { name: "Function kLargestByKey" }).waitFor();
  expect(await page.locator(".tsd-signatures > li").first().textContent()).toMatch(
    /O\(n log k\).*Throws.*Example/s,
  );

  await page.locator(".site-menu").getByRole("link", { name: "Performance" }).click();
  await page.getByRole("img", { name: /per element/ }).waitFor();
  await page.locator(".site-menu").getByRole("link", { name: "Playground" }).click();
  await page.getByText(/native sort.*the same rows/).waitFor();
  expect(faults).toEqual([]);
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
