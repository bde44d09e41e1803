#!/usr/bin/env node
// Starts the process, and belongs to no layer. The server and the commands are bundles of their own
// beside it, and only the one in use is loaded.
/* eslint-disable @typescript-eslint/no-require-imports -- nothing may load before the cache is on */
import type * as Files from "node:fs";
import type * as Paths from "node:path";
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
const modules = require("module") as { enableCompileCache?(folder: string): unknown };
const cacheFolder = modules.enableCompileCache && ownCacheFolder();
if (cacheFolder) modules.enableCompileCache!(cacheFolder);

const args = process.argv.slice(2);
const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag));

if (args[0]?.startsWith("-") && has("--stdio", "--node-ipc") && !has("--help", "-h", "--version")) {
  (require("./server.js") as typeof Server).serve(args);
} else {
  void (require("./commands.js") as typeof Commands).run(args);
}

/** What is cached gets run, so there is none unless this user alone can write there. */
function ownCacheFolder(): string | undefined {
  const { mkdirSync, statSync } = require("fs") as typeof Files;
  const { dirname, isAbsolute, join } = require("path") as typeof Paths;
  const { HOME, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const usual = HOME && join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const caches = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME || usual;
  if (!caches || !isAbsolute(caches)) return undefined;
  const user = process.geteuid?.();
  const isOwn = (folder: string, forbidden: number): boolean => {
    const stats = statSync(folder, { throwIfNoEntry: false });
    if (stats) return user === undefined || (stats.uid === user && (stats.mode & forbidden) === 0);
    // Under sudo, the home folder may be another user's.
    if (!isOwn(dirname(folder), 0o002)) return false;
    mkdirSync(folder, { mode: 0o700 });
    return true;
  };
  const folder = join(caches, "zig-doc-lsp");
  try {
    return isOwn(caches, 0o002) && isOwn(folder, 0o022) ? folder : undefined;
  } catch {
    return undefined;
  }
}
