import { join } from "node:path";
import { root } from "@x/checks/workspace";
import { cities, flights, stableSorted } from "@x/testkit";
import { launchBrowser } from "@x/testkit/browser";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";

test("the playground sorts, pages and animates", async () => {
  const server = await createServer({
    root: join(root, "tooling/playground"),
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  await server.listen();
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage({ viewport: { width: 1100, height: 760 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(server.resolvedUrls.local[0]);

  const all = flights().map((flight, i) => ({ ...flight, number: i + 1 }));
  const expectPage = (column, descending, start) =>
    expect
      .poll(() => page.locator("tbody td:first-child").allTextContents(), { timeout: 30_000 })
      .toEqual(
        stableSorted(all, { descending }, (flight) => flight[column])
          .slice(start, start + 15)
          .map(({ number }) => `${number}`),
      );

  await expectPage("delay", true, 0);
  await page.getByRole("button", { name: "Distance" }).click();
  await expectPage("distance", false, 0);
  await page.getByRole("button", { name: "Distance" }).click();
  await page.getByRole("button", { name: "Next" }).click();
  await expectPage("distance", true, 15);
  await page.getByLabel("Page").fill("999999");
  await page.getByLabel("Page").press("Enter");
  await expectPage("distance", true, 199_995);
  await page.getByLabel("Page").fill("6000");
  await page.getByLabel("Page").press("Enter");
  await expectPage("distance", true, 89_985);
  await expect
    .poll(() => page.locator("#timing").textContent(), { timeout: 30_000 })
    .toMatch(/ms.*native sort.*ms.*same rows/);

  await page.getByLabel("Data").selectOption("cities");
  await page.getByText("GeoNames").waitFor();
  await page.getByRole("button", { name: "Country" }).click();
  await page.getByRole("button", { name: "Name" }).click({ modifiers: ["Shift"] });
  await page.getByRole("button", { name: "Name" }).click({ modifiers: ["Shift"] });
  const shown = [];
  for (const locale of ["en", "cs"]) {
    await page.getByLabel("Locale").selectOption(locale);
    const { compare } = new Intl.Collator(locale);
    const sorted = cities().sort((a, b) => compare(a.country, b.country) || compare(b.name, a.name));
    for (const number of [9, 5000]) {
      await page.getByLabel("Page").fill(`${number}`);
      await page.getByLabel("Page").press("Enter");
      shown.push(sorted.slice(15 * (number - 1), 15 * number).map((city) => city.name));
      await expect.poll(() => page.locator("tbody td:nth-child(2)").allTextContents()).toEqual(shown.at(-1));
    }
  }
  expect(shown[1]).not.toEqual(shown[3]);
  await page.getByText(/native sort.*the same rows/).waitFor();
  const names = await page
    .locator("tbody td:nth-child(2)")
    .evaluateAll((cells) =>
      cells.map((cell) => [getComputedStyle(cell).textAlign, cell.scrollWidth > cell.clientWidth]),
    );
  expect(names).toEqual(new Array(15).fill(["left", false]));

  await page.getByLabel("Speed").fill("40");
  await page.getByText(/^Sorted after/).waitFor();
  const heights = await page.locator("#bars div").evaluateAll((bars) => bars.map((bar) => bar.offsetHeight));
  expect([heights.length, heights]).toEqual([16, heights.toSorted((a, b) => a - b)]);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  expect(errors).toEqual([]);
});
