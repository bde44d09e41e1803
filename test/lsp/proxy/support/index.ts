import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { LspClient, uriOf, type InitializeOptions } from "../../../support/lsp-client";
import { bareEnvironment, commandScript, folderWith } from "../../../support/run-command";

export const standIn = join(__dirname, "stand-in.cjs");
const manualClock = join(__dirname, "manual-clock.cjs");

interface ProxyOptions extends InitializeOptions {
  files?: Record<string, string>;
  /** In place of the stand-in. */
  program?: string;
  standInArgs?: string[];
  env?: NodeJS.ProcessEnv;
}

/** The built server in front of the stand-in, in a project of its own, with a clock that stands still. */
export class ProxyClient extends LspClient {
  constructor(
    readonly folder: string,
    { program, standInArgs = [], env }: ProxyOptions,
  ) {
    const zls = program
      ? [program]
      : [process.execPath, "--", standIn, "--pids", join(folder, "pids"), ...standInArgs];
    const server = [process.execPath, "--require", manualClock, commandScript];
    const command = [...server, "--stdio", "--zls", ...zls];
    super({ command, cwd: folder, env: { ...bareEnvironment, ...env } });
  }

  uri(name: string): string {
    return uriOf(join(this.folder, name));
  }

  /** Opens a file of the project, and gives its URI. */
  openFile(name: string): string {
    this.open(this.uri(name), readFileSync(join(this.folder, name), "utf8"));
    return this.uri(name);
  }

  at(method: string, uri: string, line: number, character: number, more = {}) {
    const params = { textDocument: { uri }, position: { line, character }, ...more };
    return this.request(`textDocument/${method}`, params);
  }

  /** Has the stand-in answer `method` with a `result` or an `error`, crash on it, or never answer. */
  script(method: string, outcome: object = {}) {
    return this.request("standIn/script", { method, ...outcome });
  }

  state() {
    return this.request("standIn/state");
  }

  /** Of each stand-in so far. */
  pids(): number[] {
    const path = join(this.folder, "pids");
    return existsSync(path) ? readFileSync(path, "utf8").split("\n").slice(0, -1).map(Number) : [];
  }

  /** What the user has been told about ZLS. */
  warnings(): string[] {
    return this.received
      .filter(({ method, params }) => method === "window/showMessage" && /ZLS/.test(params.message))
      .map(({ params }) => params.message);
  }

  /** Lets the server read all that was sent, and moves its clock on by a second. */
  async tick(): Promise<void> {
    await this.request("zigDocLsp/nothing").catch(() => {});
    const before = this.stderr.length;
    this.process.kill("SIGUSR2");
    while (!this.stderr.includes("tick\n", before)) await once(this.process.stderr, "data");
  }

  async tickUntil<T>(pending: Promise<T>): Promise<T> {
    let isSettled = false;
    void pending.catch(() => {}).then(() => (isSettled = true));
    while (!isSettled) await this.tick();
    return pending;
  }

  override async stop(): Promise<number | null> {
    this.process.stdin.end();
    return this.exited;
  }
}

/** Call it in a `describe`. `spawn` leaves the handshake to the test. */
export function proxies() {
  const running: ProxyClient[] = [];
  afterEach(() => Promise.all(running.splice(0).map((client) => client.stop())));
  const spawn = (options: ProxyOptions = {}) => {
    running.push(new ProxyClient(folderWith(options.files), options));
    return running.at(-1)!;
  };
  const start = async (options: ProxyOptions = {}) => {
    const client = spawn(options);
    const { capabilities } = await client.initialize({ folders: [client.folder], ...options });
    return Object.assign(client, { capabilities });
  };
  return { spawn, start };
}

export async function until(holds: () => unknown): Promise<void> {
  while (!(await holds())) await setTimeout(20);
}

/** One that has ended counts as gone, even if nobody has collected it. */
export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
