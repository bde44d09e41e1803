#!/usr/bin/env node
// The server and the commands are bundles of their own, and only the one in use is loaded.
import { join } from "node:path";
import type * as Commands from "./cli/main";
import type * as Server from "./lsp/main";
import { loadBundle } from "./syntax/load-bundle";

const args = process.argv.slice(2);
const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag));

if (args[0]?.startsWith("-") && has("--stdio", "--node-ipc") && !has("--help", "-h", "--version")) {
  loadBundle<typeof Server>(join(__dirname, "server.js")).serve(args);
} else {
  void loadBundle<typeof Commands>(join(__dirname, "commands.js")).run(args);
}
