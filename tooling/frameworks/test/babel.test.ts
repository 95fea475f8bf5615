import { createRequire } from "node:module";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import { root } from "@x/checks/workspace";
import { bundle } from "@x/testkit/bundles";
import { expect, test } from "vitest";

test("every package gives the same answers after Babel's loose mode", async () => {
  const site = join(root, "tooling/adoption/site");
  const preset = createRequire(import.meta.url).resolve("@babel/preset-env");
  const { code } = transformSync(bundle('export { scenario } from "./scenario.js";', site), {
    configFile: false,
    compact: true,
    presets: [[preset, { loose: true, modules: false, targets: "ie 11" }]],
  });
  const { scenario } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);
  expect((await scenario(3000)).wrong).toEqual([]);
});
