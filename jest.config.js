const root = import.meta.dirname.replace(/[^\w/]/g, "\\$&");

// Each of the hundreds of Node processes that the tests start would parse these, and only `npm install` needs them.
if (!process.env.CARDRUN_INSTALL) delete process.env.NODE_EXTRA_CA_CERTS;

// For the workers. They fill the cores, and make many short runs, which repay neither helper threads nor inlining.
process.execArgv.push("--initial-old-space-size=256", "--single-threaded-gc", "--no-turbo-inlining");

export default {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  transform: {
    [`^${root}/src/|/node_modules/fast-check/`]: "./test/support/built-modules.js",
    "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
  },
  transformIgnorePatterns: ["/node_modules/(?!fast-check/)"],
  testEnvironment: "./test/support/environment.js",
  testSequencer: "./test/support/sequencer.js",
  testTimeout: 60_000,
  maxWorkers: "100%",
};
