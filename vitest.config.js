import { liteNames, scope } from "./tooling/config/src/workspace.js";

export const shared = {
  testTimeout: 240_000,
  // Tests call the built packages, loaded by Node itself, as users do.
  server: { deps: { external: [/\/dist\//] } },
  // Bundlers and oracles make much short-lived garbage, which a larger young generation collects less often.
  execArgv: ["--min-semi-space-size=64", "--max-semi-space-size=64"],
};

/** The files of a project share their process, which spares loading and compiling for each. So a test undoes what it stubs. */
const inSharedProcess = { ...shared, isolate: false, restoreMocks: true, unstubGlobals: true };

/** @type {import("vitest/config").ViteUserConfig} */
export default {
  test: {
    maxWorkers: 3,
    projects: [
      {
        test: {
          ...inSharedProcess,
          name: "all",
          include: ["{packages,tooling}/*/test/**/*.test.ts"],
          exclude: ["tooling/{adoption,bench,shipped}/**"],
        },
      },
      {
        resolve: {
          alias: [{ find: new RegExp(`^${scope}/(${liteNames.join("|")})$`), replacement: "$&/lite" }],
        },
        test: {
          ...inSharedProcess,
          name: "lite",
          include: [
            "packages/*/test/**/*.test.ts",
            "tooling/frameworks/test/{hashing,names,other-libraries,three-rules,untrusted-arrays}.test.ts",
            "tooling/checks/test/{encoding,every-function,messy-data,numbers-and-dates,unusual-arrays}.test.ts",
          ],
          exclude: ["packages/{cells,chunk}/**"],
          setupFiles: ["tooling/testkit/src/forbid-wasm.ts"],
          provide: { isLite: true },
        },
      },
      {
        test: {
          name: "types",
          typecheck: {
            enabled: true,
            only: true,
            include: ["{packages,tooling}/*/test/*.test-d.ts"],
            tsconfig: "tooling/config/tsconfig.type-tests.json",
          },
        },
      },
      {
        test: {
          ...shared,
          name: "without-wasm",
          include: ["tooling/checks/test/builds-agree.test.ts"],
          setupFiles: ["tooling/testkit/src/refuse-wasm.ts"],
        },
      },
    ],
  },
};
