import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** The built command; `npm test` builds it first. */
export const commandScript = join(__dirname, "../../dist/zig-doc-lsp.js");

/** Nothing in it leads to a Zig or changes the output, whatever the machine has. */
export const bareEnvironment = { PATH: "", SystemRoot: process.env.SystemRoot };

export interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

export function runCommand(args: string[], { cwd, input, env }: RunOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [commandScript, ...args], {
    cwd,
    input,
    env: { ...bareEnvironment, ...env },
    encoding: "utf8",
    maxBuffer: 1 << 30,
    timeout: 300_000,
  });
  return { status, stdout, stderr };
}

let scratch: string | undefined;

/** A new folder that holds `files`, by relative path. It is removed when the process ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  if (scratch === undefined) {
    const created = (scratch = realpathSync(mkdtempSync(join(tmpdir(), "zig-doc-lsp-"))));
    process.on("exit", () => rmSync(created, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}
