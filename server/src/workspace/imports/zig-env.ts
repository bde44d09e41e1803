import type { spawn as Spawn } from "node:child_process";
import type { Socket } from "node:net";
import { parse, resolve } from "node:path";
import { stringValue } from "../../syntax/string-literal";
import type { ZigEnvPatience } from "../surroundings";

const TIME_LIMIT_MS = 10_000;
const MAX_OUTPUT = 64 * 1024;

/** Where std is said to be, or what went wrong, to follow the words "`zig env`". */
export type ZigEnvOutcome =
  | { readonly stdDir: string; readonly version: string | undefined }
  | { readonly failure: string; readonly hasRefused?: boolean };

/** One run of `zig env`. */
export class ZigEnv {
  /** Set once `ended` has settled. */
  outcome: ZigEnvOutcome | undefined;
  readonly ended: Promise<void>;
  /** What a question waits for; none once the patience has run out. */
  awaited: Promise<void> | undefined;

  constructor(zig: string, variables: NodeJS.ProcessEnv, patience: ZigEnvPatience | undefined) {
    this.ended = run(zig, variables).then((outcome) => {
      this.outcome = outcome;
      if (this.awaited === undefined) patience?.onLate();
    });
    this.awaited = patience ? this.endedWithin(patience.ms) : this.ended;
  }

  private endedWithin(ms: number): Promise<void> {
    return new Promise((stopWaiting) => {
      const giveUp = (): void => stopWaiting((this.awaited = undefined));
      setTimeout(giveUp, ms).unref();
      void this.ended.then(stopWaiting);
    });
  }
}

/** Reads the ZON of recent releases and the JSON of older ones. */
export function stdDirIn(output: string, workingFolder: string): string | undefined {
  const folder = fieldIn(output, "std_dir");
  return folder === undefined ? undefined : resolve(workingFolder, folder);
}

function fieldIn(output: string, name: string): string | undefined {
  const field = new RegExp(String.raw`(?:\.${name}\s*=|"${name}"\s*:)\s*"((?:[^"\\\n]|\\.)*)"`);
  const literal = field.exec(output)?.[1];
  return literal === undefined ? undefined : stringValue(literal);
}

async function run(zig: string, env: NodeJS.ProcessEnv): Promise<ZigEnvOutcome> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and rarely needed
  const spawn = require("cross-spawn") as typeof Spawn;
  // Version managers choose, and even download, a Zig by the files in the working folder.
  const cwd = parse(zig).root;
  // A group of its own lets us end whatever a wrapper script has started.
  const detached = process.platform !== "win32";
  let child;
  try {
    const options = { cwd, env, detached, windowsHide: true };
    const spawned = (child = spawn(zig, ["env"], {
      ...options,
      stdio: ["ignore", "pipe", "pipe"],
    }));
    await new Promise((started, failed) => spawned.on("spawn", started).on("error", failed));
  } catch (error) {
    return { failure: `could not start (${(error as NodeJS.ErrnoException).code})` };
  }

  const printed = { stdout: "", stderr: "" };
  const stop = (): void => {
    child.stdout.destroy();
    child.stderr.destroy();
    try {
      process.kill(detached ? -child.pid! : child.pid!, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  };
  let isOverdue = false;
  // Only this timer keeps our process alive.
  const limit = setTimeout(() => ((isOverdue = true), stop()), TIME_LIMIT_MS);
  child.unref();
  process.on("exit", stop);
  for (const name of ["stdout", "stderr"] as const) {
    (child[name] as Socket).unref();
    child[name].setEncoding("utf8").on("data", (chunk: string) => {
      if (printed[name].length <= MAX_OUTPUT) printed[name] += chunk;
      else if (name === "stdout") stop();
    });
  }
  const status = await new Promise<number | null>((closed) => child.on("close", closed));
  clearTimeout(limit);
  process.off("exit", stop);

  const stdDir = stdDirIn(printed.stdout, cwd);
  if (stdDir !== undefined) return { stdDir, version: fieldIn(printed.stdout, "version") };
  if (isOverdue) return { failure: `took over ${TIME_LIMIT_MS / 1000} seconds` };
  if (!status || printed.stdout.length > MAX_OUTPUT) return { failure: "printed no std_dir" };
  const complaint = /\S.{0,200}/.exec(printed.stderr)?.[0];
  const quoted = complaint ? ` (${complaint.trim()})` : "";
  return { failure: `failed with exit code ${status}${quoted}`, hasRefused: true };
}
