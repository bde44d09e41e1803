import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { standIn } from "../../lsp/proxy/support";

export const root = join(__dirname, "../../..");
export const tinyLib = join(root, "test/editors/lib");
export const serverScript = join(root, "dist/zig-doc-lsp.js");

/** A home folder with a copy of a project in it. The path is short, since sockets go there. */
export function createScratch(project = join(root, "test/editors/workspace")) {
  const home = mkdtempSync(join(tmpdir(), "zd-"));
  const workspace = join(home, "project");
  cpSync(project, workspace, { recursive: true });
  const env = { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8" };
  const remove = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  return { home, workspace, env, remove };
}

/** For an editor that starts `zig-doc-lsp` and `zls` by name. */
export function scratchWithServers(hasZls: boolean) {
  const scratch = createScratch(join(root, "test/editors/other-editors-workspace"));
  const [bin, pids] = [join(scratch.home, "bin"), join(scratch.home, "pids")];
  const install = (name: string, command: string) =>
    writeFile(join(bin, name), `#!/bin/sh\necho $$ >> "${pids}"\n${command} "$@"\n`, 0o755);
  // Only the server's `PATH` is narrowed, so that it finds no ZLS but ours.
  install("zig-doc-lsp", `PATH="${bin}" exec "${process.execPath}" "${serverScript}"`);
  const zls = process.env.ZLS ? `"${process.env.ZLS}"` : `"${process.execPath}" "${standIn}"`;
  if (hasZls) install("zls", `exec ${zls}`);
  return {
    ...scratch,
    env: { ...scratch.env, PATH: bin + delimiter + scratch.env.PATH, ZIG_LIB_DIR: tinyLib },
    serverPids: () => readFileSync(pids, "utf8").trim().split("\n").map(Number),
  };
}

export function writeFile(path: string, text: string, mode?: number) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

/** Retries until `check` stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>, seconds = 30): Promise<T> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(200);
    }
  }
}
