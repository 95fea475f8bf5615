import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toSortedByCachedKey } from "@x/cached-key";
import * as cells from "@x/cells";
import { root } from "@x/checks/workspace";
import { collation } from "@x/collation";
import { cities, datasetPath, films, flights, stableSorted } from "@x/testkit";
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
  return {
    page,
    heading: (name) => page.locator("th").getByRole("button", { name }),
    column: (number) => page.locator(`tbody td:nth-child(${number})`).allTextContents(),
    error: () => page.getByRole("alert").textContent(),
    async choose(data, credit) {
      await page.getByLabel("Data").selectOption(data);
      await page.getByText(credit).waitFor();
    },
    async turnTo(number) {
      await page.locator("#page").fill(`${number}`);
      await page.locator("#page").press("Enter");
    },
    async open(content, name = "table.csv") {
      await page.locator("#file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
      await expect.poll(() => page.locator("#timing").textContent()).not.toBe("Loading…");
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

test("after Back and Forward, the table and its label agree", async () => {
  const { page, heading, choose } = await visit();
  await page.getByRole("heading", { name: "slices playground" }).waitFor();
  await choose("cities", "GeoNames");
  await page.goBack();
  await page.goForward();
  await page.getByText(/rows, sorted in/).waitFor();
  await heading(
    { films: "rating", cities: "population" }[await page.getByLabel("Data").inputValue()],
  ).waitFor();
});

test("a failed load keeps its error, the table and the table's label", async () => {
  const { page, heading, error } = await visit();
  await page.route("**/cities.js", (route) => route.abort());
  await page.getByLabel("Data").selectOption("cities");
  await expect.poll(error).toMatch(/Could not open 135,000 cities/);
  await page.getByRole("button", { name: "Next" }).click();
  expect([await error(), await page.getByLabel("Data").inputValue()]).toEqual([
    expect.stringMatching(/cities/),
    "films",
  ]);
  await heading("rating").waitFor();
});

describe("a visitor's file", () => {
  const TABLE = [
    ["Item", "Price", "Sold"],
    ["Öl, kalt", "$1,200.50", "13/01/2024"],
    ["<img src=x onerror=fail()>", "", "01/02/2024"],
    ["Tee", "(3)", "02/01/2024"],
    ["Reis", "$1,200.50", "14/01/2024"],
  ];
  const csv = (separator, table = TABLE) =>
    table
      .map((row) => row.map((text) => (text.includes(separator) ? `"${text}"` : text)).join(separator))
      .join("\n");

  test("gives one table however it is saved, and the code that is shown gives its order", async () => {
    const { page, heading, column, open } = await visit(PHONE);
    const expected = ["Tee", "Reis", "Öl, kalt", TABLE[2][0]];
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    for (const content of [
      csv(","),
      `sep=;\r\n${csv(";").replaceAll("\n", "\r\n")}\r\n`,
      `\ufeff${csv("|")}`,
      Buffer.from(`\ufeff${csv("\t")}`, "utf16le"),
      Buffer.from(csv(";"), "latin1"),
      `Sales, 2024\n\n${csv(",").replaceAll("\n", "\n\n,,\n")}`,
      `Sales;;\nall shops;;\n;;\n${csv(";")}`,
    ]) {
      await open(content);
      expect(await page.locator("th").allTextContents()).toEqual(TABLE[0]);
      await heading("Price").click();
      for (const _direction of ["up", "down"]) await heading("Sold").click({ modifiers: ["Shift"] });
      expect(await column(1)).toEqual(expected);
    }
    expect([requests, await page.locator("img").count()]).toEqual([[], 0]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    const code = await page.locator("#code").textContent();
    const imported = code.match(/(?<=import { ).*(?= })/g).join(", ");
    const rows = TABLE.slice(1).map(([Item, Price, Sold]) => ({ Item, Price, Sold }));
    const sort = new Function("rows", `{ ${imported} }`, `${code.replace(/import .*/g, "")} return sorted;`);
    expect(sort(rows, { toSortedByCachedKey, collation, ...cells }).map((row) => row.Item)).toEqual(expected);
  });

  test("names a cell that cannot be read, and sorts once the visitor has chosen", async () => {
    const { page, heading, column, error, open } = await visit();
    await open("Price;Sold\n10,5;01/02/2024\n9,25;02/01/2024\n");
    await heading("Price").click();
    expect(await error()).toMatch(/^Row 1, column "Price": cannot read "10,5"/);
    await page.getByLabel("Locale").selectOption("de");
    expect([await error(), await column(1)]).toEqual(["", ["9,25", "10,5"]]);
    await heading("Sold").click();
    expect(await error()).toMatch(/column "Sold": cannot read "01\/02\/2024"/);
    await page.getByLabel("Type of Sold").selectOption("mdy");
    expect(await column(1)).toEqual(["10,5", "9,25"]);
  });

  test("may be a real one, and stays a choice", async () => {
    const { page, heading, column, choose, open } = await visit();
    await open(readFileSync(datasetPath("stocks.csv")), "stocks.csv");
    await heading("date").click();
    await choose("films", "3,201 rows");
    await page.getByLabel("Data").selectOption({ label: "stocks.csv" });
    await expect.poll(async () => (await column(2)).slice(3, 5)).toEqual(["Jan 1 2000", "Feb 1 2000"]);
  });

  test("is refused with its fault, and the table stays", async () => {
    const { page, heading, error, open } = await visit();
    for (const [content, message] of [
      ["", /no rows/],
      ["a,b\n", /no rows/],
      ['a,b\n1,"2\n3,4', /row 2 has a quotation mark/],
      ["a,b\n1,2\n3,4\n5,6,7", /row 3 has more cells/],
      ["PK\x03\x04\0\0", /not text/],
    ]) {
      await open(content);
      expect(await error()).toMatch(message);
    }
    const large = join(scratch, "large.csv");
    writeFileSync(large, "");
    truncateSync(large, 100_000_001);
    await page.locator("#file").setInputFiles(large);
    await expect.poll(error).toBe("Could not open large.csv: it is larger than 100 MB.");
    await heading("rating").waitFor();
  });
});
