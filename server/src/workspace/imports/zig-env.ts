import type * as ChildProcesses from "node:child_process";
import type { Socket } from "node:net";
import { parse, resolve } from "node:path";
import { stringValue } from "../../syntax/string-literal";

/** How long questions wait. A slower answer still serves the later ones. */
const PATIENCE_MS = 2000;
const TIME_LIMIT_MS = 10_000;
const MAX_OUTPUT = 64 * 1024;

/** Where std is said to be, or what went wrong, to follow the words "`zig env`". */
export type ZigEnvOutcome = { readonly stdDir: string } | { readonly failure: string };

/** One run of `zig env`. */
export class ZigEnv {
  /** Set once `waited` has settled. */
  outcome: ZigEnvOutcome | undefined;
  readonly waited: Promise<void>;

  constructor(zig: string, variables: NodeJS.ProcessEnv) {
    this.waited = new Promise((stopWaiting) => {
      const report = (outcome: ZigEnvOutcome): void => {
        this.outcome = outcome;
        stopWaiting();
      };
      const fail = (error: unknown): void =>
        report({ failure: `could not start (${(error as NodeJS.ErrnoException).code})` });
      run(zig, variables, report).catch(fail);
    });
  }
}

/** Reads the ZON of recent releases and the JSON of older ones. */
export function stdDirIn(output: string, workingFolder: string): string | undefined {
  const match = /(?:\.std_dir\s*=|"std_dir"\s*:)\s*"((?:[^"\\\n]|\\.)*)"/.exec(output);
  return match ? resolve(workingFolder, stringValue(match[1]!)) : undefined;
}

async function run(
  zig: string,
  env: NodeJS.ProcessEnv,
  report: (outcome: ZigEnvOutcome) => void,
): Promise<void> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and rarely needed
  const { spawn } = require("node:child_process") as typeof ChildProcesses;
  // Version managers choose, and even download, a Zig by the files in the working folder.
  const cwd = parse(zig).root;
  // A group of its own lets us end whatever a wrapper script has started.
  const detached = process.platform !== "win32";
  const child = spawn(zig, ["env"], {
    cwd,
    env,
    detached,
    windowsHide: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  await new Promise((started, failed) => child.on("spawn", started).on("error", failed));

  let output = "";
  const conclude = (failure: string): void => {
    const stdDir = stdDirIn(output, cwd);
    report(stdDir === undefined ? { failure } : { stdDir });
  };
  const stop = (): void => {
    child.stdout.destroy();
    try {
      process.kill(detached ? -child.pid! : child.pid!, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  };
  // Only this timer keeps our process alive, and only while a question is waiting.
  const patience = setTimeout(conclude, PATIENCE_MS, `took over ${PATIENCE_MS / 1000} seconds`);
  const limit = setTimeout(stop, TIME_LIMIT_MS).unref();
  child.unref();
  (child.stdout as Socket).unref();
  process.on("exit", stop);
  child.stdout.setEncoding("utf8").on("data", (chunk: string) => {
    output += chunk;
    if (output.length > MAX_OUTPUT) stop();
  });
  child.on("close", (status) => {
    clearTimeout(patience);
    clearTimeout(limit);
    process.off("exit", stop);
    if (status === null && output.length <= MAX_OUTPUT) conclude("did not finish");
    else conclude(status ? `failed with exit code ${status}` : "printed no std_dir");
  });
}
