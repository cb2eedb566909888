import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/support/global-setup.ts"],
    // Each file has its own database and server, so files can share a process and load the sources once.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 90_000,
    hookTimeout: 90_000,
    experimental: { fsModuleCache: true },
  },
});
