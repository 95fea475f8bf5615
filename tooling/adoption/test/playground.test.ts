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
  const settled = () => page.getByRole("progressbar").waitFor({ state: "hidden" });
  const textsOf = (selector) => settled().then(() => page.locator(selector).allTextContents());
  return {
    page,
    textsOf,
    /** The line of assumptions, as it reads. */
    assumed: () =>
      settled().then(() =>
        page.locator("#assumed").evaluate((line) => {
          const copy = line.cloneNode(true);
          for (const select of line.querySelectorAll("select"))
            copy.querySelector("select").replaceWith(select.selectedOptions[0].text);
          return copy.textContent;
        }),
      ),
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
    async open(content, name = "table.csv") {
      await page.locator("#file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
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

  await page.getByLabel("Language").selectOption("cs");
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
  const { page, heading, column, choose, turnTo, open, error } = await visit();
  await choose("cities", "GeoNames");
  await heading("name").click();
  await turnTo(7);
  const cities = await column(1);
  await open("Name,Price\nb,2\na,1");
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

  await open("Name,Price\nb,2\na,1");
  await page.reload();
  await page.getByText("3,201 rows").waitFor();
  expect(await error()).toMatch(/^Could not open table.csv: .*Choose it again/);
});

test("a failed load says so, and keeps the table and its label", async () => {
  const { page, heading, error } = await visit();
  await page.route("**/cities.js", (route) => route.abort());
  await page.getByLabel("Data").selectOption("cities");
  await expect.poll(error).toMatch(/Could not open 135,000 cities/);
  expect(await page.getByLabel("Data").inputValue()).toBe("films");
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
    const { page, heading, column, textsOf, open } = await visit(PHONE);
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
      expect(await textsOf("th")).toEqual(TABLE[0]);
      await heading("Price").click();
      for (const _direction of ["up", "down"]) await heading("Sold").click({ modifiers: ["Shift"] });
      expect(await column(1)).toEqual(expected);
    }
    expect([requests, await page.locator("img").count()]).toEqual([[], 0]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);

    const code = await page.locator("#code").textContent();
    const imported = code.match(/(?<=import { ).*(?= })/g).join(", ");
    const rows = TABLE.slice(1).map(([Item, Price, Sold]) => ({ Item, Price, Sold }));
    const sort = new Function("rows", `{ ${imported} }`, `${code.replace(/import .*/g, "")} return sorted;`);
    expect(sort(rows, { toSortedByCachedKey, collation, ...cells }).map((row) => row.Item)).toEqual(expected);
  });

  test("has a line that says what was assumed, each part of which can be changed", async () => {
    const { page, heading, column, assumed, textsOf, open } = await visit();
    await open("Umsatz;;Stand: 01.03.2024\n\nArtikel;Preis;Ort\na;1.299 €;x\n\nb;89 €;y\nc;#WERT!;z\n");
    expect(await assumed()).toBe(
      "Separator ; · header on line 3, 2 lines skipped · German numbers (1.234,5) · 3 rows, 1 empty line",
    );
    expect((await textsOf("#notes")).join()).toMatch(
      /two readings.*1 cell counted as blank, such as "#WERT!" on line 7/,
    );
    await heading("Preis").click();
    expect(await column(1)).toEqual(["b", "a", "c"]);
    await page.getByLabel("Format of numbers").selectOption("en");
    await page.getByLabel("Language").selectOption("de");
    expect(await column(1)).toEqual(["a", "b", "c"]);
    await page.getByLabel("Header").selectOption("0");
    expect(await assumed()).toMatch(/no header · .* 5 rows, 2 empty lines$/);
    await page.getByLabel("Separator").selectOption({ label: "none" });
    expect(await textsOf("th")).toHaveLength(1);
  });

  test("stays in its order if a sort fails, with its headings in place, and sorts once the visitor has chosen", async () => {
    const { page, heading, column, error, textsOf, open } = await visit();
    await open("Price;Sold;Name\n10,5;01/02/2024;a\n9,25;02/01/2024;a much longer name\n");
    const places = () =>
      page
        .locator("th")
        .evaluateAll((all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
    const shown = async () => [
      await column(1),
      await textsOf("#code"),
      await textsOf("th[aria-sort]"),
      await places(),
    ];
    const unsorted = await places();
    await heading("Price").click();
    const byPrice = await shown();
    expect(byPrice).toEqual([
      ["9,25", "10,5"],
      [expect.stringContaining('asNumber("Price", "de")')],
      ["Price"],
      unsorted,
    ]);
    for (const modifiers of [[], ["Shift"]]) {
      await heading("Sold").click({ modifiers });
      expect(await error()).toMatch(/^Line 2, column "Sold": day and month are ambiguous/);
      expect(await shown()).toEqual(byPrice);
    }
    await heading("Name").click({ modifiers: ["Shift"] });
    expect([await error(), await textsOf("th[aria-sort]")]).toEqual(["", ["Price", "Name"]]);
    await heading("Sold").click();
    await error();
    await page.getByLabel("Type of Sold").selectOption("mdy");
    expect([await error(), await column(1)]).toEqual(["", ["10,5", "9,25"]]);
  });

  test("shows ten columns at 1,280 pixels, and says so if there are more", async () => {
    const { textsOf, open } = await visit({ viewport: { width: 1280, height: 800 } });
    const tableOf = (length) =>
      ["Name", "Paris", "Lyon"]
        .map((cell) => Array(length).fill(cell))
        .join("\n")
        .replace(/Name/g, (_name, i) => `C${i}`);
    await open(tableOf(10));
    expect(await textsOf("#overflow")).toEqual([""]);
    await open(tableOf(30));
    expect(await textsOf("#overflow")).toEqual([expect.stringMatching(/^30 columns: scroll/)]);
  });

  test("of 20 MB is read while the page goes on drawing, with its progress in view", async () => {
    const { page, assumed } = await visit();
    const large = join(scratch, "long.csv");
    writeFileSync(
      large,
      `Name,Price,Sold\n${'Some long name,"1,200.50",2024-03-04 15:30\n'.repeat(470_000)}`,
    );
    const seen = page.getByRole("progressbar", { includeHidden: true }).evaluate(
      (bar) =>
        new Promise((resolve) => {
          const shares = new Set();
          const onFrame = () => {
            if (!bar.hidden && bar.getBoundingClientRect().bottom < innerHeight) shares.add(bar.position);
            if (bar.hidden && shares.size) resolve(shares.size);
            else requestAnimationFrame(onFrame);
          };
          onFrame();
        }),
    );
    await page.locator("#file").setInputFiles(large);
    expect(await seen).toBeGreaterThan(3);
    expect(await assumed()).toMatch(/ 470,000 rows$/);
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
      ['a,b\n1,"2\n3,4', /line 2 has a quotation mark/],
      ['[{ "a": 1 }]', /no CSV file/],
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
