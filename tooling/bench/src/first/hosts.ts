// Each host runs one minified bundle in a new process or page, and gives back the time that it reports.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { launchBrowser } from "@x/testkit/browser";
import { withFirefox } from "@x/testkit/firefox";
import { forHermes, runOnHermes } from "@x/testkit/hermes";
import lodash from "lodash";

/** `script` defines a global `run`, which takes the rows in `json` and returns milliseconds. */
export type Time = (script: string, json: string) => Promise<number>;
export type Host = <T>(use: (time: Time) => Promise<T>) => Promise<T>;

/** The Node that runs the benchmark. */
export const node: Host = async (use) => {
  const folder = mkdtempSync(join(tmpdir(), "slices-bench-"));
  const [program, data] = [join(folder, "main.cjs"), join(folder, "rows.json")];
  try {
    return await use(async (script, json) => {
      writeFileSync(data, json);
      const start =
        'console.log(String(run(JSON.parse(require("fs").readFileSync(process.argv[2], "utf8")))));';
      writeFileSync(program, `${script};${start}`);
      return Number(execFileSync(process.execPath, [program, data], { encoding: "utf8", stdio: "pipe" }));
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
};

/** After React Native's Babel preset. */
export const hermes: Host = (use) => {
  const compiled = lodash.memoize(forHermes);
  return use(async (script, json) =>
    Number(runOnHermes(`${compiled(script)};print(run(JSON.parse(${JSON.stringify(json)})));`)),
  );
};

/** Without isolation, browsers round their clocks. */
const HEADERS = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
  "cache-control": "no-store",
  "content-type": "text/html; charset=utf-8",
};

/** Serves each turn as a page, which posts its time and then waits to be told to load the next. */
async function withPages<T>(
  use: (url: string, time: Time, isOpen: Promise<unknown>) => Promise<T>,
): Promise<T> {
  let turn = { page: "", json: "[]", number: 0 };
  const pageOf = (
    script: string,
  ): string => `<link rel="icon" href="data:,"><script>/* ${turn.number} */${script}</script>
    <script type="module">
      const rows = await (await fetch("rows")).json();
      await new Promise((resolve) => setTimeout(resolve, 150));
      let body;
      try { body = run(rows); } catch (error) { body = error; }
      await fetch("time", { method: "POST", body });
      location.reload();
    </script>`;
  turn.page = pageOf("run = () => 0");
  const server = createServer(async (request, response) => {
    if (request.method === "POST") {
      const next = once(server, "turn");
      server.emit("time", await text(request));
      await next;
    }
    response.writeHead(200, HEADERS).end(request.url === "/rows" ? turn.json : turn.page);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const time: Time = async (script, json) => {
    turn = { page: pageOf(script), json, number: turn.number + 1 };
    server.emit("turn");
    const [body] = await once(server, "time");
    if (Number.isNaN(Number(body))) throw new Error(body);
    return Number(body);
  };
  try {
    return await use(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
      time,
      once(server, "time"),
    );
  } finally {
    server.close().closeAllConnections();
  }
}

/** A reloaded page would inherit its process's compiled WebAssembly, so each gets a context of its own. */
export const chromium: Host = (use) =>
  withPages(async (url, time) => {
    const browser = await launchBrowser();
    try {
      return await use(async (script, json) => {
        const page = await browser.newPage();
        const [milliseconds] = await Promise.all([time(script, json), page.goto(url)]);
        await page.close();
        return milliseconds;
      });
    } finally {
      await browser.close();
    }
  });

export const firefox: Host = (use) =>
  withPages((url, time, isOpen) =>
    withFirefox(
      url,
      isOpen.then(() => use(time)),
    ),
  );
