// The files that new contents wait in, and how none of them outlives its run.

import { readdirSync } from "node:fs";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";

const NAME = /^\.zig-doc-lsp-(\d+)-(\d+)-\d+\.tmp$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** No run keeps a file waiting this long, so by then its process id belongs to another program. */
const MAX_AGE_MS = 10 * 60_000;

let serial = 0;

/** In the same folder, so that renaming it to `path` is atomic. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.zig-doc-lsp-${process.pid}-${Date.now()}-${serial++}.tmp`);
}

/** What runs that were killed have left in `folder`. To be asked before this run has made any. */
export function abandonedIn(folder: string): string[] {
  const isAbandoned = (name: string): boolean => {
    const [, pid, time] = NAME.exec(name) ?? [];
    return pid !== undefined && (Date.now() - Number(time) > MAX_AGE_MS || !isAtWork(Number(pid)));
  };
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && isAbandoned(entry.name))
      .map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}

/**
 * A signal that would end the process waits until `work` is over, and ends it then. `work` asks
 * `isInterrupted` now and then, to clean up and stop early.
 */
export async function withSignalsHeld(
  work: (isInterrupted: () => Promise<boolean>) => Promise<void>,
): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (held ??= signal);
  const isInterrupted = async (): Promise<boolean> => {
    // Signals are heard when the event loop polls, which it surely does between two of these.
    await setImmediate();
    await setImmediate();
    return held !== undefined;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    await work(isInterrupted);
  } finally {
    await isInterrupted();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held) endBy(held);
  }
}

function endBy(signal: NodeJS.Signals): never {
  // Windows cannot send SIGHUP.
  process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
  // The first process of a container is deaf to the signals that it does not handle.
  process.exit(128 + constants.signals[signal]);
}

/** In a container, each run may have the same id. */
function isAtWork(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
