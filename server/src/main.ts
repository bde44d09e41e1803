#!/usr/bin/env node
// Starts the process, and belongs to no layer. The server and the commands are bundles of their own
// beside it, and only the one in use is loaded.
/* eslint-disable @typescript-eslint/no-require-imports -- nothing may load before the cache is on */
import type * as Modules from "node:module";
import type * as Commands from "./cli/main";
import type * as Server from "./lsp/main";

const OLDEST_NODE = 20;
const UNFIT_NODE = 70;

const { node } = process.versions;
if (parseInt(node) < OLDEST_NODE) {
  console.error(`zig-doc-lsp needs Node ${OLDEST_NODE} or later, and this is ${node}.`);
  process.exit(UNFIT_NODE);
}

// Node has had it since 22.8. It checks each entry, and goes on without a folder that it cannot use.
(require("module") as typeof Modules & { enableCompileCache?(): unknown }).enableCompileCache?.();

const args = process.argv.slice(2);
const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag));

if (args[0]?.startsWith("-") && has("--stdio", "--node-ipc") && !has("--help", "-h", "--version")) {
  (require("./server.js") as typeof Server).serve(args);
} else {
  void (require("./commands.js") as typeof Commands).run(args);
}
