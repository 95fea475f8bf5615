import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run } from "../src/workspace.js";

test("the demo runs to its end, and its answers match the native ones", () => {
  const output = run(join(root, "tooling/demo"), process.execPath, "dist/main.js");
  expect(output).toContain("200000 flights");
  expect(output).toContain("1444, 1403, 1327");
  expect(output).toMatch(/42050 lines, the last .*\n.*same answer\n+$/);
});
