import { defineConfig } from "vitest/config";

export default defineConfig({
  // Converting to TypeScript loads a compiler, which takes seconds on a busy machine. No test measures time.
  test: { include: ["test/**/*.test.js"], testTimeout: 120_000, maxWorkers: "100%" },
});
