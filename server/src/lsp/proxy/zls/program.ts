// Starts ZLS so that neither it nor what it starts, such as `zig build`, can outlive us.

import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import spawnPortably from "cross-spawn";
import { absolutePath } from "../../../workspace/config/option-readers";
import { findProgram } from "../../../workspace/imports/zig-program";

const IS_WINDOWS = process.platform === "win32";

export interface Command {
  /** A path, or a bare name to look up on `PATH`. */
  readonly program: string;
  readonly args: readonly string[];
}

export interface Started {
  readonly child: ChildProcessWithoutNullStreams;
  kill(): void;
}

/** Throws an error that the user can be shown. Later faults are the child's `error` events. */
export function start({ program, args }: Command): Started {
  // In a group of its own, one signal reaches a wrapper script and all below it.
  const options = { detached: !IS_WINDOWS, windowsHide: true };
  const child = spawnPortably(find(program), args, options) as ChildProcessWithoutNullStreams;
  const { pid } = child;
  if (pid === undefined) return { child, kill() {} };

  const dismissGuard = IS_WINDOWS ? undefined : guard(pid);
  let isKilled = false;
  const kill = (): void => {
    if (isKilled) return;
    isKilled = true;
    process.off("exit", kill);
    if (!IS_WINDOWS) killGroup(pid);
    else if (child.exitCode === null) killTree(child);
    dismissGuard?.();
  };
  process.on("exit", kill);
  child.on("exit", kill);
  return { child, kill };
}

/** A bare name is never looked for in the working folder, which is the project's. */
function find(program: string): string {
  const isPath = /[\\/]/.test(program);
  const name = isPath ? absolutePath(program, process.cwd()) : program;
  const found = findProgram({ exists: existsSync }, name, process.env.PATH);
  if (found) return found;
  throw new Error(isPath ? `${name} is not a program` : `"${name}" is not on PATH`);
}

/** Editors may kill us outright, and a hung ZLS would not notice. This shell notices: its input ends. */
function guard(group: number): () => void {
  const script = `read line; kill -s KILL -- -${group}`;
  const shell = spawn("/bin/sh", ["-c", script], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  shell.on("error", () => {});
  return () => void shell.kill("SIGKILL");
}

function killGroup(group: number): void {
  try {
    process.kill(-group, "SIGKILL");
  } catch {
    // Nothing is left of it.
  }
}

/** Under `zls.cmd`, the child is only the shell that runs ZLS. */
function killTree(child: ChildProcessWithoutNullStreams): void {
  const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
  const options = { stdio: "ignore", windowsHide: true, timeout: 5000 } as const;
  spawnSync(taskkill, ["/pid", String(child.pid), "/t", "/f"], options);
  child.kill();
}
