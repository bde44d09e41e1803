import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";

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

export function writeFile(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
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
