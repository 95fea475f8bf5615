import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { checksFolder, root, run } from "@x/checks/workspace";
import { launchBrowser } from "@x/testkit/browser";
import { bundle } from "@x/testkit/bundles";
import { withFirefox } from "@x/testkit/firefox";
import { Miniflare } from "miniflare";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../src/scratch.js";

const site = join(root, "tooling/shipped/program");
// From outside the checkout, so that npx does not look at the workspace.
const outside = scratchFolder();
const program = join(outside, "program.mjs");

/** The program that calls every export, followed by `use` of its report. */
const withReport = (use) =>
  bundle(
    `import { main } from "./main.js"; const report = main().catch((error) => ({ faults: [String(error)] })); ${use}`,
    site,
  );

writeFileSync(program, withReport("console.log(JSON.stringify(await report));"));

function expectReference(report, usedWasm) {
  expect(report).toMatchObject({ faults: [], usedWasm });
  expect(report.checked).toBeGreaterThan(100);
}

test.each(
  [
    ["node@22"],
    ["node@24"],
    ["bun@1.4.4"],
    ["deno@2.9.6", "run", "--no-lock", "--no-config", "--node-modules-dir=manual"],
  ].map((command) => [command[0], command]),
)("%s gives the same answers", (_name, command) => {
  expectReference(JSON.parse(run(outside, "npx", "-y", ...command, program)), true);
});

test("the JavaScriptCore of Safari 17, in Bun 1.1, survives sorts that each need a larger memory", () => {
  const growing = join(checksFolder, "programs/growing-sorts.js");
  expect(run(outside, "npx", "-y", "bun@1.1.0", growing)).toBe("true\n");
});

test("node@24 keeps element kinds", () => {
  const kinds = join(checksFolder, "programs/element-kinds.js");
  expect(JSON.parse(run(outside, "npx", "-y", "node@24", "--allow-natives-syntax", kinds))).toEqual([]);
});

test("workerd, which has no WeakRef and compiles no WebAssembly, gives the same answers", async () => {
  const script = bundle(
    `import { main } from "./main.js";
    export default { fetch: async () => Response.json({ ...(await main()), weakRef: typeof WeakRef }) };`,
    site,
  );
  const worker = new Miniflare({ modules: true, script, compatibilityDate: "2024-09-01", cf: false });
  onTestFinished(() => worker.dispose());
  const result = await (await worker.dispatchFetch("http://localhost/")).json();
  expect(result.weakRef).toBe("undefined");
  expectReference(result, false);
});

describe("browsers", () => {
  const files = {
    "page.js": withReport("globalThis.result = report;"),
    "worker.js": withReport("report.then((result) => postMessage(result));"),
    "post.js": withReport(
      'report.then((result) => fetch("result", { method: "POST", body: JSON.stringify(result) }));',
    ),
    "lite.js": bundle(
      `import { builds } from "./builds.js"; import { faultsOf, SIZES } from "./run.js";
      globalThis.result = faultsOf(builds.lite, Object.keys(builds.lite), SIZES).then((faults) => ({ faults }));`,
      site,
    ),
    "start-worker.js":
      'globalThis.result = new Promise((resolve) => { new Worker("worker.js").onmessage = (event) => resolve(event.data); });',
  };
  const policies = { open: "script-src 'self' 'wasm-unsafe-eval'", strict: "script-src 'self'" };
  // Serves /<policy>/<script>, and /<policy>/<script>.html as a page that loads it.
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("result", await json(request));
    const [, policy, name = ""] = request.url.split("/");
    const type = name.endsWith(".html") ? "text/html" : "text/javascript";
    response.writeHead(200, {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": policies[policy] ?? "",
    });
    response.end(files[name] ?? `<script src="${name.replace(".html", ".js")}"></script>`);
  });
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  test.each([
    ["page", "open"],
    ["start-worker", "strict"],
  ])("Chromium gives the same answers from %s.js under the %s policy", async (script, policy) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${policy}/${script}.html`);
    expectReference(await page.evaluate(() => globalThis.result), policy === "open");
  });

  test.each([
    ["lite", false],
    ["page", true],
  ])("under the strict policy, %s.js causes a violation report: %s", async (script, isReported) => {
    const page = await browser.newPage();
    await page.addInitScript(() => {
      globalThis.violations = [];
      document.addEventListener("securitypolicyviolation", (event) =>
        globalThis.violations.push(event.blockedURI),
      );
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/strict/${script}.html`);
    expect((await page.evaluate(() => globalThis.result)).faults).toEqual([]);
    // Reports come in order, so the one for this inline script is the last.
    await page.addScriptTag({ content: "0" }).catch(() => {});
    await expect.poll(() => page.evaluate(() => globalThis.violations)).toContain("inline");
    expect((await page.evaluate(() => globalThis.violations)).includes("wasm-eval")).toBe(isReported);
  });

  test("Firefox gives the same answers", async () => {
    const url = `http://127.0.0.1:${server.address().port}/open/post.html`;
    const [result] = await withFirefox(url, once(server, "result"));
    expectReference(result, true);
  });
});
