import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const require = createRequire(import.meta.url);
const FOLDERS: Record<string, string> = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" };

/** What React Native has, and the older Hermes on npm lacks. */
const PRELUDE = `
  var console = { log: print }, performance = { now: Date.now };
  [Array.prototype, Object.getPrototypeOf(Int8Array.prototype)].forEach(function (prototype) {
    Object.defineProperty(prototype, "at", { writable: true, value: function (i) { return this[i < 0 ? i + this.length : i]; } });
  });
  Promise.allSettled = function (promises) {
    return Promise.all(promises.map(function (promise) {
      return promise.then(
        function (value) { return { status: "fulfilled", value: value }; },
        function (reason) { return { status: "rejected", reason: reason }; });
    }));
  };`;

/** `script` after React Native's Babel preset. */
export function forHermes(script: string): string {
  const presets = [[require.resolve("@react-native/babel-preset"), { enableBabelRuntime: false }]];
  return require("@babel/core").transformSync(script, {
    filename: "script.js",
    configFile: false,
    compact: true,
    presets,
  }).code;
}

/** What a script prints on Hermes, the engine of React Native. */
export function runOnHermes(script: string): string {
  const folder = mkdtempSync(join(tmpdir(), "slices-hermes-"));
  const hermes = join(
    require.resolve("hermes-engine-cli/package.json"),
    "..",
    FOLDERS[process.platform],
    "hermes",
  );
  try {
    writeFileSync(join(folder, "script.js"), `${PRELUDE}\n${script}`);
    return execFileSync(hermes, ["-O", "-w", "script.js"], { cwd: folder, encoding: "utf8" });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
