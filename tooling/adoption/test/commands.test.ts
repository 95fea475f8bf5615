// Runs what the README tells a user to type in a checkout: on a clean one, from a plain shell.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { plainEnvironment, root } from "@x/checks/workspace";
import { expect, onTestFinished } from "vitest";
import { expectFaultsFail, expectManualWorks } from "../src/manual.js";
import { checkoutCommands, cleanCheckout, testCommands, type } from "../src/reader.js";
import { scratchFolder } from "../src/scratch.js";

const clone = cleanCheckout(scratchFolder());

/** Types a command that starts a server, and gives the address that it prints. */
function serve(command) {
  const server = spawn("bash", ["-c", command], { cwd: clone, env: plainEnvironment(), detached: true });
  onTestFinished(() => void (server.exitCode ?? process.kill(-server.pid)));
  let output = "";
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(`it ended:\n${output}`)));
    server.stderr.on("data", (text) => (output += text));
    server.stdout.on("data", (text) => {
      output += text;
      const [found] = stripVTControlCharacters(output).match(/http:\/\/localhost:\d+\//) ?? [];
      if (found) resolve(found);
    });
  });
}

testCommands(checkoutCommands, {
  "npm run demo": (command) =>
    expect(type(clone, command)).toMatch(
      /200000 flights.*1444, 1403, 1327.*42050 lines, [^\n]*\n[^\n]*same answer\n+$/s,
    ),
  "npm test": (command) => expect(readFileSync(join(root, ".ci/run"), "utf8")).toContain(`\n${command}\n`),
  async "npm run playground"(command) {
    const url = await serve(command);
    expect(await (await fetch(url)).text()).toContain("<table");
    expect(await (await fetch(`${url}src/table.ts`)).text()).toContain("import");
    expect(await (await fetch(`${url}cities.js`)).text()).toContain("Reykjavík");
  },
  async "npm run docs"(command) {
    expect(type(clone, command)).toMatch(/To view it: npm run docs:view\n$/);
    await expectManualWorks(join(clone, "site"), await serve("npm run docs:view"));
    await expectFaultsFail(clone);
  },
});
