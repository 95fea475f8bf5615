import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("the demo runs, and its answers match the native ones", () => {
  const output = execFileSync(
    process.execPath,
    [fileURLToPath(new URL("../dist/main.js", import.meta.url))],
    { encoding: "utf8" },
  );
  expect(output).toContain("200000 flights");
  expect(output).toContain("1444, 1403, 1327");
});
