import type { ChildProcessWithoutNullStreams } from "node:child_process";
import type { Socket } from "node:net";
import { MAX_FILE_SIZE } from "../../syntax/limits";
import { failureOf, GitError, type Git } from "./git";

/** On Windows an open pack file cannot be replaced, so git must not linger. */
const IDLE_MS = 2000;

export interface GitObject {
  readonly id: string;
  readonly bytes: Buffer;
}

interface Request {
  resolve(found: GitObject | undefined): void;
  reject(error: GitError): void;
}

/** Reads objects as they are stored, through one `git cat-file` that lives while it is needed. */
export class ObjectReader {
  private child: ChildProcessWithoutNullStreams | undefined;
  private readonly requests: Request[] = [];
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly git: Git,
    private readonly root: string,
  ) {}

  /** None for an object that is missing, or too large to be source. */
  read(name: string): Promise<GitObject | undefined> {
    clearTimeout(this.idleTimer);
    this.child ??= this.start();
    keepAlive(this.child, true);
    const { stdin } = this.child;
    // Requests come in bursts, and each write would wake git.
    stdin.cork();
    stdin.write(`${name}\n`);
    process.nextTick(() => stdin.uncork());
    return new Promise((resolve, reject) => this.requests.push({ resolve, reject }));
  }

  private start(): ChildProcessWithoutNullStreams {
    const child = this.git.start(this.root, ["cat-file", "--batch"]);
    let stderr = "";
    const fail = (error: GitError): void => {
      if (this.child !== child) return;
      this.child = undefined;
      for (const { reject } of this.requests.splice(0)) reject(error);
    };
    child.stdout.on(
      "data",
      answerParser((found) => this.answered(child, found)),
    );
    child.stderr.on("data", (chunk: Buffer) => (stderr = (stderr + chunk).slice(-4096)));
    child.on("error", (error) => fail(new GitError(error.message)));
    child.on("close", () => fail(failureOf(stderr, "it ended early")));
    return child;
  }

  private answered(child: ChildProcessWithoutNullStreams, found: GitObject | undefined): void {
    this.requests.shift()?.resolve(found);
    if (this.requests.length > 0) return;
    keepAlive(child, false);
    this.idleTimer = setTimeout(() => {
      this.child = undefined;
      child.stdin.end();
    }, IDLE_MS).unref();
  }
}

/** Whether the child keeps our process from ending. It ends by itself when its input does. */
function keepAlive(child: ChildProcessWithoutNullStreams, isKept: boolean): void {
  for (const handle of [child, child.stdout as Socket, child.stderr as Socket]) {
    if (isKept) handle.ref();
    else handle.unref();
  }
}

/** An answer is `ID TYPE SIZE`, the bytes and a line break; or else one line, as in `ID missing`. */
function answerParser(onAnswer: (found: GitObject | undefined) => void): (chunk: Buffer) => void {
  let header = "";
  let body: { id: string; left: number; chunks: Buffer[] | undefined } | undefined;
  return (chunk) => {
    for (let at = 0; at < chunk.length;) {
      if (body === undefined) {
        const end = chunk.indexOf("\n", at);
        header += chunk.toString("latin1", at, end < 0 ? undefined : end);
        if (end < 0) return;
        at = end + 1;
        const [, id, size] = /^(\w+) \w+ (\d+)$/.exec(header) ?? [];
        header = "";
        if (id === undefined) onAnswer(undefined);
        else body = { id, left: +size! + 1, chunks: +size! > MAX_FILE_SIZE ? undefined : [] };
        continue;
      }
      const piece = chunk.subarray(at, at + body.left);
      body.chunks?.push(piece);
      at += piece.length;
      if ((body.left -= piece.length) > 0) return;
      onAnswer(body.chunks && { id: body.id, bytes: Buffer.concat(body.chunks).subarray(0, -1) });
      body = undefined;
    }
  };
}
