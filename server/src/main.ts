#!/usr/bin/env node
// The server and the commands are bundles of their own, and only the one in use is loaded.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Commands from "./cli/main";
import type * as Server from "./lsp/main";

const args = process.argv.slice(2);
const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag));

if (args[0]?.startsWith("-") && has("--stdio", "--node-ipc") && !has("--help", "-h", "--version")) {
  (require("./lsp/main") as typeof Server).serve(args);
} else {
  void (require("./cli/main") as typeof Commands).run(args);
}
