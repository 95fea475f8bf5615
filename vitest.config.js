import { defineConfig } from "vitest/config";

// Tests call the built packages, loaded by Node itself, as users do.
const shared = { testTimeout: 120_000, server: { deps: { external: [/\/dist\//] } } };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: "all",
          include: ["{packages,tooling}/*/test/**/*.test.ts"],
          exclude: ["tooling/adoption/**"],
          setupFiles: ["tooling/checks/src/compile-kernel.ts"],
        },
      },
      {
        test: {
          name: "types",
          typecheck: {
            enabled: true,
            only: true,
            include: ["packages/*/test/*.test-d.ts"],
            tsconfig: "tooling/config/tsconfig.type-tests.json",
          },
        },
      },
      {
        test: {
          ...shared,
          name: "without-wasm",
          include: [
            "packages/*/test/**/*numbers.test.ts",
            "packages/cached-key/test/sort.test.ts",
            "packages/partial-sort/test/sorted-slice.test.ts",
            "packages/*/test/{levels,quantile}.test.ts",
            "tooling/checks/test/encoding.test.ts",
          ],
          setupFiles: ["tooling/testkit/src/refuse-wasm.ts"],
        },
      },
    ],
  },
});
