import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { presentIn } from "../../server/src/cli/check/present";
import { RULES } from "../../server/src/lints/rules";
import { staleMentionsIn } from "../../server/src/lints/rules/stale-reference";
import { Workspace } from "../../server/src/workspace/workspace";
import { commandScript, folderWith } from "../support/run-command";

/** Git as on a new machine, whatever the user has configured. */
export const gitEnvironment = {
  PATH: process.env.PATH,
  SystemRoot: process.env.SystemRoot,
  GIT_CONFIG_NOSYSTEM: "1",
};

const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];

/** A work tree in a scratch folder. */
export class Repo {
  constructor(readonly folder = folderWith()) {}

  static with(files: Record<string, string>, ...initFlags: string[]): Repo {
    const repo = new Repo();
    repo.git("init", "--initial-branch=main", ...initFlags);
    repo.commit(files);
    return repo;
  }

  git(...args: string[]): string {
    return this.gitWith({}, args);
  }

  private gitWith(variables, args: string[]): string {
    const { status, stdout, stderr } = spawnSync("git", [...author, ...args], {
      cwd: this.folder,
      env: { ...gitEnvironment, ...variables },
      encoding: "utf8",
    });
    assert.equal(status, 0, stderr);
    return stdout.trim();
  }

  /** `null` removes a file. */
  write(files: Record<string, string | null>): void {
    for (const [name, text] of Object.entries(files)) {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      if (text === null) rmSync(path);
      else writeFileSync(path, text);
    }
  }

  /** Gives the commit as messages name it. */
  commit(files: Record<string, string | null> = {}, date?: string): string {
    this.write(files);
    this.git("add", "--all");
    const dates = date ? { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } : {};
    this.gitWith(dates, ["commit", "--allow-empty", "--message=Change"]);
    return this.head;
  }

  get head(): string {
    return this.git("rev-parse", "HEAD").slice(0, 7);
  }

  check(args: string[] = [], env = {}) {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [commandScript, "check", "--history", "--format=json", ...args],
      { encoding: "utf8", cwd: this.folder, env: { ...gitEnvironment, ...env } },
    );
    const findings = JSON.parse(stdout);
    return { status, stderr, findings, messages: findings.map(({ message }) => message) };
  }
}

export const workspaceWith = (variables = {}) =>
  new Workspace({ variables: { ...gitEnvironment, ...variables }, rules: RULES });

export async function staleIn(workspace, root, file, past) {
  return (await staleMentionsIn(presentIn(workspace, root), file, [past])).found;
}

export const ring = (name = "push", parameter = "byte") => `\
pub const Ring = struct {
    len: usize = 0,

    /// Adds \`byte\` at the end.
    pub fn ${name}(self: *Ring, ${parameter}: u8) void {
        self.len += ${parameter};
    }

    /// Undoes \`push\`.
    pub fn pop(self: *Ring) void {
        self.len -= 1;
    }
};
`;

export const user = (path = "ring.zig") => `\
const ring = @import("${path}");

/// Calls \`ring.Ring.push\`.
pub fn fill() void {}
`;
