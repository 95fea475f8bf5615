import { join } from "node:path";
import { root } from "@x/checks/workspace";
import { cities, films, flights, stableSorted } from "@x/testkit";
import { launchBrowser } from "@x/testkit/browser";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../src/scratch.js";

const scratch = scratchFolder();
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };
let browser: Awaited<ReturnType<typeof launchBrowser>>;
let server: Awaited<ReturnType<typeof preview>>;

beforeAll(async () => {
  const config = {
    root: join(root, "tooling/playground"),
    logLevel: "error",
    build: { outDir: join(scratch, "site") },
  };
  await build(config);
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  browser = await launchBrowser();
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

/** The playground with its first table loaded, and the ways to use it. */
async function visit(options = {}) {
  const page = await browser.newPage(options);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByText("3,201 rows").waitFor();
  const settled = () => page.getByRole("progressbar").waitFor({ state: "hidden" });
  const textsOf = (selector) => settled().then(() => page.locator(selector).allTextContents());
  return {
    page,
    textsOf,
    heading: (name) => page.locator("th").getByRole("button", { name }),
    column: (number) => textsOf(`tbody td:nth-child(${number})`),
    error: async () => (await textsOf("#error"))[0],
    async choose(data, credit) {
      await page.getByLabel("Data").selectOption(data);
      await page.getByText(credit).waitFor();
    },
    async turnTo(number) {
      await page.locator("#page").fill(`${number}`);
      await page.locator("#page").press("Enter");
    },
    async paste(text) {
      await page.getByLabel("Or paste").fill(text);
      await settled();
    },
  };
}

test("it sorts and pages flights, agrees with the native sort, and animates", async () => {
  const { page, heading, column, choose, turnTo } = await visit();
  const expected = (name, descending, start) =>
    stableSorted(flights(), { descending }, (flight) => flight[name])
      .slice(start, start + 15)
      .map(({ delay }) => `${delay} min`);
  await choose("flights", "Transportation");
  expect(await column(3)).toEqual(expected("delay", true, 0));
  await heading("distance").click();
  await page.getByRole("button", { name: "Next" }).click();
  expect(await column(3)).toEqual(expected("distance", false, 15));
  await heading("distance").click();
  await turnTo(999_999);
  expect(await column(3)).toEqual(expected("distance", true, 199_995));
  await page.getByRole("button", { name: "Time the native sort" }).click();
  await page.getByText(/native sort took .* ms, for the same order/).waitFor();

  await page.getByLabel("Speed").fill("40");
  await page.getByText(/^Sorted after/).waitFor();
  const heights = await page.locator("#bars div").evaluateAll((bars) => bars.map((bar) => bar.offsetHeight));
  expect([heights.length, heights]).toEqual([16, heights.toSorted((a, b) => a - b)]);
});

test("missing values are blank, and last in both directions", async () => {
  const { page, heading, column, turnTo } = await visit();
  const lengths = films().flatMap((film) => film["Running Time min"] ?? []);
  for (const first of [Math.min(...lengths), Math.max(...lengths)]) {
    await heading("length").click();
    expect((await column(3))[0]).toBe(`${first} min`);
    await turnTo(200);
    expect(await column(3)).toEqual(new Array(15).fill(""));
    await page.getByRole("button", { name: "Time the native sort" }).click();
    await page.getByText(/the same order/).waitFor();
  }
});

test("on a phone, cities fit, sort by two columns by touch, and page under a button that stays put", async () => {
  const { page, heading, column, choose, turnTo } = await visit(PHONE);
  await choose("cities", "GeoNames");
  expect((await column(3))[0]).toMatch(/^22,\d{3},\d{3}$/);
  await heading("country").tap();
  await page.getByLabel("Add columns").tap();
  for (const _direction of ["up", "down"]) await heading("name").tap();
  await column(1);
  const arrow = await heading("name").evaluate((button) => getComputedStyle(button, "::after").content);
  expect(arrow).toMatch(/↓.*2/);

  await page.getByLabel("Locale").selectOption("cs");
  await turnTo(5000);
  const { compare } = new Intl.Collator("cs");
  const sorted = cities().sort(
    (a, b) => compare(a.country, b.country) || compare(b.name.trim(), a.name.trim()),
  );
  expect(await column(1)).toEqual(sorted.slice(74_985, 75_000).map((city) => city.name));

  const next = page.getByRole("button", { name: "Next" });
  const places = new Set();
  for (let i = 0; i < 8; i++) {
    await next.tap();
    places.add(await next.evaluate((button) => `${button.offsetLeft} ${button.offsetTop}`));
  }
  expect(places.size).toBe(1);
  const widths = await page
    .locator("html, .scrolls:has(table)")
    .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
  expect(widths).toEqual([0, 0]);
});

test("Back returns to the table, the order and the page that were there", async () => {
  const { page, heading, column, choose, turnTo, paste, error } = await visit();
  await choose("cities", "GeoNames");
  await heading("name").click();
  await turnTo(7);
  const cities = await column(1);
  await paste("Name,Price\nb,2\na,1");
  await heading("Price").click();
  await column(1);
  await page.goBack();
  await expect.poll(() => column(1)).toEqual(["b", "a"]);
  await page.goBack();
  await expect.poll(() => column(1)).toEqual(cities);
  await page.goto("about:blank");
  await page.goBack();
  await expect.poll(() => column(1)).toEqual(cities);
  expect(await page.getByLabel("Data").inputValue()).toBe("cities");

  await paste("Name,Price\nb,2\na,1");
  await page.reload();
  await page.getByText("3,201 rows").waitFor();
  expect(await error()).toMatch(/^Could not read your cells: .*Paste them again/);
});

test("a failed load says so, and keeps the table and its label", async () => {
  const { page, heading, error } = await visit();
  await page.route("**/cities.js", (route) => route.abort());
  await page.getByLabel("Data").selectOption("cities");
  await expect.poll(error).toMatch(/Could not read 135,000 cities/);
  expect(await page.getByLabel("Data").inputValue()).toBe("films");
  await heading("rating").waitFor();
});

test("Back during a load loses no entry of the history", async () => {
  const { page, heading, column, textsOf } = await visit();
  await heading("title").click();
  const byTitle = await column(1);
  const request = new Promise((resolve) => page.route("**/cities.js", resolve));
  await page.getByLabel("Data").selectOption("cities");
  const route = await request;
  await page.goBack();
  await route.continue();
  await expect.poll(() => textsOf("th[aria-sort]")).toEqual(["rating"]);
  await page.goForward();
  await expect.poll(() => column(1)).toEqual(byTitle);
});

describe("pasted cells", () => {
  const TAG = "<img src=x onerror=fail()>";
  const TEXT = `${TAG}\tPrice\nÖl\t$1,200.50\n${TAG}\t\nTee\t(3)\nReis\t9\n`;

  test("stay text and in the browser, sort by their types, and stay a choice", async () => {
    const { page, heading, column, textsOf, choose, paste } = await visit();
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await paste(TEXT);
    await heading("Price").click();
    await heading(TAG).click({ modifiers: ["Shift"] });
    expect(await column(1)).toEqual(["Tee", "Reis", "Öl", TAG]);
    expect(await textsOf("#code")).toEqual([expect.stringContaining(TAG)]);
    expect([requests, await page.locator("img").count()]).toEqual([[], 0]);

    await page.getByLabel("Type of Price").selectOption("text");
    expect(await textsOf("#notes")).toEqual([expect.stringMatching(/"Price" is sorted as text/)]);
    await choose("films", "3,201 rows");
    await page.getByLabel("Data").selectOption({ label: "Your cells" });
    await expect.poll(() => textsOf("th")).toEqual([TAG, "Price"]);
    await page.getByLabel("The first line").uncheck();
    await expect.poll(() => textsOf("th")).toEqual(["Column 1", "Column 2"]);
    expect(await column(1)).toHaveLength(5);
  });

  test("keep their order if a sort fails, with an error that covers no control on a phone", async () => {
    const { page, heading, column, error, paste } = await visit(PHONE);
    await paste("Name;Price\na;10,5\nb;9,25");
    await page.getByLabel("Type of Price").selectOption("number");
    await heading("Price").click();
    expect([await error(), await column(1)]).toEqual([
      expect.stringMatching(/"10,5" is no number in English/),
      ["a", "b"],
    ]);
    const covered = await page.locator("#error").evaluate((message) => {
      const { top, bottom } = message.getBoundingClientRect();
      const boxes = Array.from(document.querySelectorAll("button, input, select, textarea"), (each) =>
        each.getBoundingClientRect(),
      );
      return boxes.filter((box) => box.height && box.top < bottom && box.bottom > top).length;
    });
    expect([covered, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([0, 390]);
    await page.getByLabel("Locale").selectOption("de");
    expect([await error(), await column(1)]).toEqual(["", ["b", "a"]]);
  });

  test("show ten columns at 1,280 pixels, and say so if there are more", async () => {
    const { textsOf, paste } = await visit({ viewport: { width: 1280, height: 800 } });
    const tableOf = (length) => ["Name", "Paris", "Lyon"].map((cell) => Array(length).fill(cell)).join("\n");
    await paste(tableOf(10));
    expect(await textsOf("#overflow")).toEqual([""]);
    await paste(tableOf(30));
    expect(await textsOf("#overflow")).toEqual([expect.stringMatching(/^30 columns: scroll/)]);
  });
});
