// The only code that starts git. A repository's config can name programs, and none of them may run.

import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";
import { availableParallelism } from "node:os";

const MAX_OUTPUT = 64 * 1024 * 1024;
const MAX_TIME_MS = 120_000;
const MAX_PROCESSES = 8;

/** These outrank the repository's config. An old git would run `false` as the monitor's name. */
const OVERRIDES = [
  "core.fsmonitor=",
  "core.hooksPath=/dev/null",
  "core.quotePath=false",
  "log.showSignature=false",
  "protocol.allow=never",
].flatMap((setting) => ["-c", setting]);

/** All other `GIT_` variables go: a hook's point at its own repository, which a submodule is not. */
const KEPT_VARIABLE = /^(?!GIT_)|^GIT_(CONFIG_|CEILING_DIRECTORIES$|EXEC_PATH$)/i;

const VARIABLES = {
  GIT_NO_LAZY_FETCH: "1",
  // For a git that does not know the above. No config can allow a protocol that this leaves out.
  GIT_ALLOW_PROTOCOL: "",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_TERMINAL_PROMPT: "0",
  LC_ALL: "C",
};

/** Git could not answer. The message is its own first line, or else names the cause. */
export class GitError extends Error {}

/** Commands must name commits: one that reads the work tree would run the repository's filters. */
export class Git {
  private readonly variables: NodeJS.ProcessEnv;
  private readonly waiting: (() => void)[] = [];
  private freeSlots = Math.min(availableParallelism(), MAX_PROCESSES);

  constructor(
    private readonly program: string,
    variables: NodeJS.ProcessEnv,
  ) {
    const kept = Object.entries(variables).filter(([name]) => KEPT_VARIABLE.test(name));
    this.variables = { ...Object.fromEntries(kept), ...VARIABLES };
  }

  start(
    folder: string,
    args: readonly string[],
    timeout?: number,
    variables?: NodeJS.ProcessEnv,
  ): ChildProcessWithoutNullStreams {
    const env = { ...this.variables, ...variables };
    const child = spawn(this.program, argumentsFor(folder, args), {
      env,
      windowsHide: true,
      timeout,
    });
    child.stdin.on("error", () => {});
    return child;
  }

  /** What the command prints. One process runs for each core, and the rest wait their turn. */
  async run(
    folder: string,
    args: readonly string[],
    variables?: NodeJS.ProcessEnv,
  ): Promise<string> {
    if (this.freeSlots > 0) this.freeSlots--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await outputOf(this.start(folder, args, MAX_TIME_MS, variables));
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.freeSlots++;
    }
  }

  /** For the command line alone: nothing else goes on meanwhile. */
  runNow(folder: string, args: readonly string[]): Buffer {
    const limits = { timeout: MAX_TIME_MS, maxBuffer: MAX_OUTPUT };
    const options = { env: this.variables, windowsHide: true, ...limits };
    const ended = spawnSync(this.program, argumentsFor(folder, args), options);
    if (ended.status === 0) return ended.stdout;
    throw failureOf(String(ended.stderr ?? ""), ended.error?.message ?? "it ended early");
  }
}

function argumentsFor(folder: string, args: readonly string[]): string[] {
  return ["--no-pager", ...OVERRIDES, "-C", folder, ...args];
}

export function failureOf(stderr: string, fallback: string): GitError {
  const lines = stderr.split(/\r?\n/).filter((line) => line !== "");
  const line = lines.find((each) => each.startsWith("fatal: ")) ?? lines[0] ?? fallback;
  return new GitError(line.replace(/^(fatal|error): /, ""));
}

function outputOf(child: ChildProcessWithoutNullStreams): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    let stderr = "";
    child.stdin.end();
    child.stdout.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_OUTPUT) child.kill();
    });
    child.stderr.on("data", (chunk: Buffer) => (stderr = (stderr + chunk).slice(0, 4096)));
    child.on("error", (error) => reject(new GitError(error.message)));
    child.on("close", (code) => {
      // `git grep` ends with 1 if it finds nothing.
      if (code === 0 || (code === 1 && stderr === ""))
        return resolve(Buffer.concat(chunks).toString());
      const cause = child.killed ? "it took too long or printed too much" : `it ended with ${code}`;
      reject(failureOf(stderr, cause));
    });
  });
}
