import { defineConfig } from "vitest/config";
import { shared } from "../../vitest.config.js";

// These tests install from registries, and start bundlers, other runtimes and browsers.
export default defineConfig({
  test: {
    ...shared,
    include: ["tooling/{adoption,bench,shipped}/test/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
