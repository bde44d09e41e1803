import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gitEnvironment, Repo, ring, user } from "../history/support";
import { commandScript, folderWith, runCommand } from "../support/run-command";
import { flawed, judge, leftBehind } from "./support";

const project = { "ring.zig": ring(), "user.zig": user(), "old.zig": flawed() };

describe("check --staged", () => {
  it("counts no untracked file, no unstaged edit, and nothing that is only meant to be added", () => {
    const repo = Repo.with({ ...project, "early.zig": user("later.zig") });
    repo.write({ "a.zig": "" });
    repo.git("add", "a.zig");
    repo.write({ "a.zig": flawed("a"), "ring.zig": ring("append"), "old.zig": null });
    repo.write({ "untracked.zig": flawed("b"), "later.zig": flawed("c") });
    assert.deepEqual(judge(repo, ["--staged"]).found, []);
    repo.git("add", "--intent-to-add", "later.zig");
    assert.deepEqual(judge(repo, ["--staged"]).found, []);
  });

  it("is not satisfied by a mend that is not staged", () => {
    const repo = Repo.with(project);
    repo.write({ "ring.zig": ring("append") });
    repo.git("add", "ring.zig");
    repo.write({ "ring.zig": ring("append").replace("`push`", "`append`"), "user.zig": null });
    assert.deepEqual(judge(repo, ["--staged"]).found, leftBehind);
  });

  it("says that nothing was judged if nothing is staged", () => {
    const repo = Repo.with(project);
    repo.write({ "ring.zig": ring("append"), "new.zig": flawed() });
    repo.git("add", "--intent-to-add", "new.zig");
    const options = { cwd: repo.folder, env: gitEnvironment };
    const { status, stdout } = runCommand(["check", "--staged", "--deny-warnings"], options);
    assert.deepEqual([status, stdout], [0, "Nothing is staged, so nothing was judged.\n"]);
    const { found, stderr } = judge(repo, ["--staged"]);
    assert.deepEqual(found, []);
    assert.match(stderr, /nothing was judged/);
  });

  it("judges a first commit", () => {
    for (const format of ["sha1", "sha256"]) {
      const repo = new Repo();
      repo.git("init", `--object-format=${format}`);
      repo.write({ "a.zig": flawed(), "untracked.zig": flawed() });
      assert.match(judge(repo, ["--staged"]).stderr, /nothing was judged/);
      repo.git("add", "a.zig");
      assert.deepEqual(judge(repo, ["--staged"]).found, ["a.zig:1 unclosed-code"]);
    }
  });

  it("judges a merge, and names the files that still have a conflict", () => {
    const repo = Repo.with({ "ring.zig": ring(), "old.zig": flawed() });
    repo.git("checkout", "-b", "topic");
    repo.commit({ "ring.zig": ring("append").replace("`push`", "`append`") });
    repo.commit({ "old.zig": `${flawed()}const a = 1;\n` });
    repo.git("checkout", "main");
    repo.commit({ "user.zig": user(), "old.zig": `${flawed()}const a = 2;\n` });
    assert.throws(() => repo.git("merge", "topic"));
    const { found, stderr } = judge(repo, ["--staged"]);
    assert.deepEqual(found, ["user.zig:3 stale-reference"]);
    assert.match(stderr, /old\.zig has a conflict/);
    repo.write({ "old.zig": flawed() + flawed("resolved") });
    repo.git("add", "old.zig");
    assert.deepEqual(judge(repo, ["--staged"]).found, ["old.zig:3 unclosed-code", ...found]);
  });

  describe("as a hook, reads the index that git makes", () => {
    /** Commits with a hook that lets it pass, and gives what the hook found. */
    function seenByHook(repo: Repo, ...args: string[]) {
      const hooks = folderWith();
      const check = `"${process.execPath}" "${commandScript}" check --staged -f json`;
      const script = `#!/bin/sh\n${check} > "${hooks}/found"\n`.replaceAll("\\", "/");
      writeFileSync(join(hooks, "pre-commit"), script, { mode: 0o755 });
      repo.git("-c", `core.hooksPath=${hooks}`, "commit", "--message=Change", ...args);
      const findings = JSON.parse(readFileSync(join(hooks, "found"), "utf8"));
      return findings.map(({ file, line, code }) => `${file}:${line} ${code}`);
    }

    it("for `git commit -a`", () => {
      const repo = Repo.with(project);
      repo.write({ "ring.zig": ring("append"), "untracked.zig": flawed("a") });
      assert.deepEqual(seenByHook(repo, "--all"), leftBehind);
    });

    it("for `git commit PATH`, and for a plain commit", () => {
      const repo = Repo.with(project);
      repo.write({ "ring.zig": ring("append"), "staged.zig": flawed("a") });
      repo.git("add", "staged.zig");
      assert.deepEqual(seenByHook(repo, "ring.zig"), leftBehind);
      assert.deepEqual(seenByHook(repo), ["staged.zig:1 unclosed-code"]);
    });

    it("in a linked work tree", () => {
      const linked = new Repo();
      Repo.with(project).git("worktree", "add", linked.folder);
      linked.write({ "ring.zig": ring("append") });
      assert.deepEqual(seenByHook(linked, "--all"), leftBehind);
    });
  });
});
