import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { shared } from "../../vitest.config.js";

/** The slowest files start first, so that none of them runs alone at the end. */
class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => Number(/(shipped|release|commands)\.test/.test(moduleId));
    return files.toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}

// These tests install from registries, and start bundlers, other runtimes and browsers.
export default defineConfig({
  test: {
    ...shared,
    include: ["tooling/{adoption,bench,shipped}/test/*.test.ts"],
    testTimeout: 480_000,
    hookTimeout: 480_000,
    expect: { poll: { timeout: 30_000 } },
    // More than the cores, since they often wait for a process or a download.
    maxWorkers: 3,
    sequence: { sequencer: SlowestFirst },
  },
});
