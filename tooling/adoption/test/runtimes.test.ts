import { createServer } from "node:http";
import { join } from "node:path";
import { checksFolder, root, run } from "@x/checks/workspace";
import { bundle } from "@x/testkit/bundles";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser } from "../src/browser.js";
import { scratchFolder } from "../src/scratch.js";

const site = join(root, "tooling/adoption/site");
const program = join(site, "print.js");
const reference = JSON.parse(run(site, process.execPath, program));
// From outside the checkout, so that npx does not look at the workspace.
const outside = scratchFolder();

function expectReference(result, withWasm) {
  expect(result.wrong).toEqual([]);
  expect(result.hashes).toEqual(reference.hashes);
  expect(result.instances > 0).toBe(withWasm);
}

test("this Node agrees with the native sort", () => {
  expect(Object.keys(reference.hashes).length).toBe(42);
  expectReference(reference, true);
});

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

test.each(["node@22", "node@24"])("%s keeps element kinds", (runtime) => {
  const kinds = join(checksFolder, "programs/element-kinds.js");
  expect(JSON.parse(run(outside, "npx", "-y", runtime, "--allow-natives-syntax", kinds))).toEqual([]);
});

describe("Chromium", () => {
  const files = {
    "page.js": bundle('import { scenario } from "./scenario.js"; globalThis.result = scenario();', site),
    "worker.js": bundle(
      'import { scenario } from "./scenario.js"; scenario().then((result) => postMessage(result));',
      site,
    ),
    "start-worker.js":
      'globalThis.result = new Promise((resolve) => { new Worker("worker.js").onmessage = (event) => resolve(event.data); });',
  };
  const policies = { open: "script-src 'self' 'wasm-unsafe-eval'", strict: "script-src 'self'" };
  // Serves /<policy>/<script>, and /<policy>/<script>.html as a page that loads it.
  const server = createServer((request, response) => {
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
    ["start-worker", "open"],
    ["page", "strict"],
    ["start-worker", "strict"],
  ])("gives the same answers from %s.js under the %s policy", async (script, policy) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${policy}/${script}.html`);
    expectReference(await page.evaluate(() => globalThis.result), policy === "open");
  });
});
