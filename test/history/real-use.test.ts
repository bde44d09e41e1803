// What teams do with git between a rename and the check that must still report it.

import assert from "node:assert/strict";
import { renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { GitHistory } from "../../server/src/history/git-history";
import { folderWith } from "../support/run-command";
import { Repo, staleIn, workspaceWith } from "./support";

const adder = (name = "push", parameter = "byte", docs = "") =>
  `${docs}pub fn ${name}(${parameter}: u8) void {\n    len += ${parameter};\n}\n`;
const ADDS = "/// Adds `byte` at the end.\n";
const UNDOES = "/// Undoes `push`.\n";
const POP = "pub fn pop() void {\n    len -= 1;\n}\n";
const STATE = "\nvar len: usize = 0;\nvar spare: usize = 0;\nvar turns: usize = 0;\n\n";
const written = adder("push", "byte", ADDS) + STATE + UNDOES + POP;
const renamed = adder("append", "value", ADDS) + STATE + UNDOES + POP;
const BOTH = ["byte -> value", "push -> append"];

const wrapped = (text) => `pub const Ring = struct {\n${text.replace(/^(?=.)/gm, "    ")}};\n`;

async function findings(path, history?) {
  const workspace = history?.workspace ?? workspaceWith();
  const git = history?.git ?? new GitHistory(workspace, assert.fail);
  const commits = await git.commitsOf(path);
  const past = await git.pastOf(commits);
  const file = await workspace.answer(() => workspace.files.get(path));
  return staleIn(workspace, commits.repository.root, file, past);
}

async function assertStale(repo: Repo, expected, name = "ring.zig", history?) {
  const found = await findings(join(repo.folder, name), history);
  assert.deepEqual(
    found.map(({ name, replacement }) => `${name} -> ${replacement}`).sort(),
    expected,
  );
}

function afterRename() {
  const repo = Repo.with({ "ring.zig": written });
  return { repo, since: repo.commit({ "ring.zig": renamed }) };
}

/** The branch `docs` has the comment, and `main`, which is checked out, the rename. */
function diverged(dates: { comment?: string; rename?: string } = {}) {
  const repo = Repo.with({ "ring.zig": adder() + STATE + POP });
  repo.git("switch", "--create", "docs");
  repo.commit({ "ring.zig": adder() + STATE + UNDOES + POP }, dates.comment);
  repo.git("switch", "main");
  repo.commit({ "ring.zig": adder("append") + STATE + POP }, dates.rename);
  return repo;
}

describe("a rename is still reported", () => {
  const edits = {
    "the code is indented into a struct": wrapped,
    "its line ends change": (text) => text.replaceAll("\n", "\r\n"),
    "the functions move within the file": (text) => text.split(STATE).reverse().join(STATE),
    "a word of each comment is edited": (text) =>
      text.replace("Adds", "Puts").replace("Undoes", "Reverts"),
    "the comments are wrapped anew": (text) => text.replace(/(Adds|Undoes) /g, "$1\n/// "),
  };
  for (const [title, edit] of Object.entries(edits)) {
    it(`after ${title}: later, before, or in the same commit`, async () => {
      const { repo } = afterRename();
      repo.write({ "ring.zig": edit(renamed) });
      await assertStale(repo, BOTH);
      repo.commit();
      await assertStale(repo, BOTH);
      for (const between of [edit(written), written]) {
        const other = Repo.with({ "ring.zig": written });
        other.commit({ "ring.zig": between });
        other.commit({ "ring.zig": edit(renamed) });
        await assertStale(other, BOTH);
      }
    });
  }

  it("after all of these, and so is a removal", async () => {
    const removed = (text) =>
      text.replace(/pub fn append[^}]+\}/, "const none = 0;").replace(ADDS, "");
    for (const [text, expected] of [
      [renamed, BOTH],
      [removed(renamed), ["push -> undefined"]],
    ]) {
      const repo = Repo.with({ "ring.zig": written });
      let latest = text;
      repo.commit({ "ring.zig": latest });
      for (const edit of Object.values(edits).reverse())
        repo.commit({ "ring.zig": (latest = edit(latest)) });
      await assertStale(repo, expected);
    }
  });

  it("after the code is split off into another file", async () => {
    const rest = Array.from({ length: 40 }, (_, index) => `const limit${index} = ${index};\n`).join(
      "",
    );
    const repo = Repo.with({ "all.zig": written + rest });
    repo.commit({ "all.zig": rest, "ring.zig": written });
    repo.commit({ "ring.zig": renamed });
    await assertStale(repo, BOTH);
  });

  const joins = {
    merged: [["merge", "docs", "--no-edit"]],
    rebased: [
      ["switch", "docs"],
      ["rebase", "main"],
    ],
    squashed: [
      ["merge", "--squash", "docs"],
      ["commit", "--message=Docs"],
    ],
    "squashed, and not yet committed": [["merge", "--squash", "docs"]],
    "being merged": [["merge", "--no-commit", "docs"]],
    "having the rename merged into it": [
      ["switch", "docs"],
      ["merge", "--no-commit", "main"],
    ],
  };
  for (const [title, commands] of Object.entries(joins)) {
    it(`for a comment from a branch that is ${title}`, async () => {
      const repo = diverged();
      for (const command of commands) repo.git(...command);
      await assertStale(repo, ["push -> append"]);
    });
  }

  it("for a rebased comment of any age, but not for one written years after the rename", async () => {
    const dates = { comment: "2020-01-01T00:00Z", rename: "2020-01-09T00:00Z" };
    const rebased = diverged(dates);
    for (const command of joins.rebased) rebased.git(...command);
    await assertStale(rebased, ["push -> append"]);
    const late = diverged(dates);
    late.commit({ "ring.zig": adder("append") + STATE + UNDOES + POP }, "2023-01-01T00:00Z");
    await assertStale(late, []);
  });

  it("where a merge itself made it", async () => {
    const repo = Repo.with({ "ring.zig": written });
    repo.git("switch", "--create", "other");
    repo.commit({ "ring.zig": `${written}const more = 1;\n` });
    repo.git("switch", "main");
    repo.commit({ "a.zig": "" });
    repo.git("merge", "--no-commit", "other");
    repo.commit({ "ring.zig": `${renamed}const more = 1;\n` });
    await assertStale(repo, BOTH);
  });

  it("with its commit, whatever git is set to print or to skip, and on a detached head", async () => {
    const { repo, since } = afterRename();
    repo.write({ revs: `${repo.git("rev-parse", "HEAD")}\n` });
    const settings = {
      "i18n.logOutputEncoding": "UTF-16",
      "blame.ignoreRevsFile": "revs",
      ...{ "diff.noprefix": "true", "diff.orderFile": "missing", "diff.interHunkContext": "9" },
      ...{ "log.follow": "true", "log.showRoot": "false", "log.decorate": "full" },
    };
    repo.git("switch", "--detach");
    for (const [key, value] of Object.entries(settings)) repo.git("config", key, value);
    const found = await findings(join(repo.folder, "ring.zig"));
    assert.deepEqual(
      found.map(({ message }) => /since (\w+)/.exec(message)?.[1]),
      [since, since],
    );
  });

  it("in a work tree that only GIT_DIR ties to its repository", () => {
    const { repo } = afterRename();
    const GIT_DIR = join(folderWith(), "apart.git");
    renameSync(join(repo.folder, ".git"), GIT_DIR);
    const elsewhere = new Repo();
    for (const { stderr, findings } of [
      repo.check([], { GIT_DIR }),
      elsewhere.check([repo.folder], { GIT_DIR, GIT_WORK_TREE: repo.folder }),
    ])
      assert.deepEqual(
        [stderr, findings.map(({ replacement }) => replacement)],
        ["", ["value", "append"]],
      );
  });

  it("through a symlink to the repository, to a folder of it or to the file", async function () {
    if (process.platform === "win32") this.skip();
    const user =
      'const ring = @import("ring.zig");\n/// Calls `ring.push`.\npub fn fill() void {}\n';
    const repo = Repo.with({ "src/ring.zig": written, "src/user.zig": user });
    repo.commit({ "src/ring.zig": renamed });
    const outside = new Repo();
    const links = { top: "", folder: "src", "file.zig": "src/ring.zig" };
    for (const [name, target] of Object.entries(links))
      symlinkSync(join(repo.folder, target), join(outside.folder, name));
    symlinkSync("src", join(repo.folder, "alias"));
    for (const name of ["top/src/ring.zig", "folder/ring.zig", "file.zig", "top/alias/ring.zig"])
      await assertStale(outside, BOTH, name);
    await assertStale(outside, ["push -> append"], "folder/user.zig");
  });

  it("by a history that is kept while commits are made and branches are switched", async () => {
    const repo = Repo.with({ "ring.zig": written });
    const workspace = workspaceWith();
    const history = { workspace, git: new GitHistory(workspace, assert.fail) };
    await assertStale(repo, [], "ring.zig", history);
    repo.git("switch", "--create", "renamed");
    repo.commit({ "ring.zig": renamed });
    await assertStale(repo, BOTH, "ring.zig", history);
    repo.git("switch", "--orphan", "fresh");
    repo.commit({ "ring.zig": renamed });
    await assertStale(repo, [], "ring.zig", history);
    repo.git("switch", "renamed");
    await assertStale(repo, BOTH, "ring.zig", history);
  });
});
