import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const peerTests = "**/*.peer.test.ts";
const foreign = ["**/node_modules/**", "**/dist/**", "**/build/**", ".nx/**", "out/**"];

/** `--mode peers` selects the tests that need outside programs. */
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "peers" ? peerTests : "**/*.test.ts"],
    exclude: mode === "peers" ? foreign : [...foreign, peerTests],
    // By default a core is left free, which on a small machine halves the pace.
    maxWorkers: availableParallelism(),
    // Time-outs are there to end a hang, not to measure speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
