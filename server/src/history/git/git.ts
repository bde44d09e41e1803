// The only code that starts git. A repository's config can name programs, and none of them may run.

import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";

const MAX_OUTPUT = 64 * 1024 * 1024;
const MAX_TIME_MS = 120_000;
const MAX_STREAM_MS = 600_000;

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

  constructor(
    private readonly program: string,
    variables: NodeJS.ProcessEnv,
    /** Where the repository is, if its work tree does not tell. */
    location: NodeJS.ProcessEnv = {},
  ) {
    const kept = Object.entries(variables).filter(([name]) => KEPT_VARIABLE.test(name));
    this.variables = { ...Object.fromEntries(kept), ...location, ...VARIABLES };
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

  /** What the command prints. */
  async run(
    folder: string,
    args: readonly string[],
    variables?: NodeJS.ProcessEnv,
  ): Promise<string> {
    let output = "";
    const child = this.start(folder, args, MAX_TIME_MS, variables);
    await runToEnd(child, (text) => (output += text).length <= MAX_OUTPUT);
    return output;
  }

  /** For output of any length, which is handed on as it comes. */
  stream(folder: string, args: readonly string[], onOutput: (text: string) => void): Promise<void> {
    return runToEnd(this.start(folder, args, MAX_STREAM_MS), (text) => (onOutput(text), true));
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

/** `onOutput` says whether to go on. */
function runToEnd(
  child: ChildProcessWithoutNullStreams,
  onOutput: (text: string) => boolean,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let stderr = "";
    child.stdin.end();
    child.stdout.setEncoding("utf8").on("data", (text: string) => onOutput(text) || child.kill());
    child.stderr.on("data", (chunk: Buffer) => (stderr = (stderr + chunk).slice(0, 4096)));
    child.on("error", (error) => reject(new GitError(error.message)));
    child.on("close", (code) => {
      // `merge-base` and `rev-parse --verify` end with 1 if they find nothing.
      if (code === 0 || (code === 1 && stderr === "")) return resolve();
      const cause = child.killed ? "it took too long or printed too much" : `it ended with ${code}`;
      reject(failureOf(stderr, cause));
    });
  });
}
