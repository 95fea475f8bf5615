import { defineConfig } from "vitest/config";

// These tests install from the registry, and start other runtimes and a browser.
export default defineConfig({ test: { testTimeout: 300_000, hookTimeout: 300_000, maxWorkers: 2 } });
