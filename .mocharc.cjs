/* eslint-disable @typescript-eslint/no-require-imports -- mocha loads it with `require` */
module.exports = {
  require: ["test/support/load-typescript.cjs"],
  // The longest files start first, so that no core waits for them at the end.
  spec: ["test/syntax/*.test.ts", "test/surface/*.test.ts", "test/**/*.test.ts"],
  ignore: ["conformance", "editors", "platforms", "site", "tools"].map((name) => `test/${name}/**`),
  parallel: true,
  // Mocha would leave one core idle, which is half of a small machine.
  jobs: Math.min(require("node:os").availableParallelism(), 8),
  reporter: "dot",
  timeout: 60000,
};
