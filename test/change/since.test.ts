import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gitEnvironment, Repo, ring, user } from "../history/support";
import { folderWith, runCommand } from "../support/run-command";
import { flawed, judge, leftBehind } from "./support";

/** On `topic`, which renames `push`. Meanwhile `main` has mended an old finding and made another. */
function branched() {
  const repo = Repo.with({ "ring.zig": ring(), "user.zig": user(), "old.zig": flawed() });
  repo.git("branch", "topic");
  repo.commit({ "old.zig": "", "later.zig": flawed("later") });
  repo.git("checkout", "topic");
  repo.commit({ "ring.zig": ring("append") });
  repo.commit({ "notes.txt": "" });
  return repo;
}

function cloneOf(origin: Repo, ...flags: string[]) {
  const clone = new Repo();
  clone.git("clone", ...flags, pathToFileURL(origin.folder).href, ".");
  return clone;
}

/** It must fail, and pass once the command that it names has run. */
function failsUntilFetched(clone: Repo, revision: string, cause: RegExp) {
  const { status, stderr, found } = judge(clone, ["--since", revision]);
  assert.deepEqual([status, found], [3, undefined]);
  assert.match(stderr, cause);
  for (const command of /`(git .*?)`/.exec(stderr)![1].split("; "))
    execSync(command, { cwd: clone.folder, env: gitEnvironment, stdio: "ignore" });
  assert.deepEqual(judge(clone, ["--since", revision]).found, leftBehind);
}

describe("check --since", () => {
  let origin: Repo;
  before(() => {
    origin = branched();
    origin.git("config", "uploadpack.allowFilter", "true");
    origin.git("config", "uploadpack.allowAnySHA1InWant", "true");
    origin.git("checkout", "--detach", "main");
    origin.git("merge", "--no-edit", "topic");
    origin.git("branch", "pull");
    origin.git("checkout", "topic");
  });

  it("compares the work tree with the merge base, and counts what it leaves out", () => {
    const base = origin.git("merge-base", "main", "topic").slice(0, 7);
    const { stdout } = runCommand(["check", "--since", "main"], {
      cwd: origin.folder,
      env: gitEnvironment,
    });
    assert.match(stdout, /^ring\.zig:9:.*is now `append` \[.*\n.*\n.*\nuser\.zig:3:/);
    assert.ok(
      stdout.endsWith(`3 files for changes since ${base}: 2 warnings. Left out 1 older finding.\n`),
    );
  });

  it("needs only a depth of 2 in the clone of a pull request", () => {
    const { found, stderr } = judge(cloneOf(origin, "--depth=2", "--branch=pull"), [
      "--since=HEAD^1",
    ]);
    assert.deepEqual([found, stderr], [leftBehind, ""]);
  });

  describe("fails, and says what to fetch,", () => {
    it("without the parent", () =>
      failsUntilFetched(cloneOf(origin, "--depth=1", "--branch=pull"), "HEAD^1", /depth of 2/));

    it("without the branch", () =>
      failsUntilFetched(cloneOf(origin, "--depth=1"), "origin/main", /is no commit of this clone/));

    it("without a branch or an id that is named as on the server", () => {
      for (const name of ["main", origin.git("rev-parse", "main")])
        failsUntilFetched(cloneOf(origin, "--depth=1"), name, /is no commit of this clone/);
    });

    it("without the merge base", () => {
      const clone = cloneOf(origin, "--depth=1", "--no-single-branch");
      failsUntilFetched(clone, "origin/main", /lacks the merge base/);
    });

    it("without its files", () =>
      failsUntilFetched(
        cloneOf(origin, "--filter=blob:none"),
        "origin/main",
        /ring\.zig is missing/,
      ));

    it("without its folders", () =>
      failsUntilFetched(cloneOf(origin, "--filter=tree:0"), "origin/main", /lacks the files of/));
  });

  it("fails where there is nothing to compare with", () => {
    const failure = (place, env = {}, revision = "main") => {
      const { status, stderr } = judge(place, ["--since", revision], env);
      assert.equal(status, 3);
      return stderr;
    };
    assert.match(failure({ folder: folderWith() }), /is in no git repository/);
    assert.match(failure(origin, { PATH: "" }), /no git was found/);
    assert.match(failure(origin, {}, "mian"), /mian is no commit/);
    const repo = Repo.with({ "a.zig": "" });
    repo.git("checkout", "--orphan", "apart");
    assert.match(failure(repo), /no commit yet/);
    repo.commit({ "b.zig": "" });
    assert.match(failure(repo), /no commit in common/);
  });

  it("refuses what does not go with it", () => {
    const others = [["--staged"], ["--fix"], ["-"], ["--since="], ["--since=--all"], [".", ".."]];
    for (const args of others) assert.equal(judge(origin, ["--since=main", ...args]).status, 4);
  });

  it("works from a folder below, through a symlink, and with SHA-256 and converted line ends", () => {
    const files = { "src/ring.zig": ring(), "src/user.zig": user(), "src/old.zig": flawed() };
    const repo = Repo.with(
      { ...files, ".gitattributes": "* eol=crlf\n" },
      "--object-format=sha256",
    );
    const changed = { ...files, "src/ring.zig": ring("append") };
    for (const [name, text] of Object.entries(changed))
      repo.write({ [name]: text.replaceAll("\n", "\r\n") });
    assert.deepEqual(
      judge({ folder: join(repo.folder, "src") }, ["--since=HEAD"]).found,
      leftBehind,
    );
    const folder = folderWith();
    symlinkSync(join(repo.folder, "src"), join(folder, "link"), "junction");
    assert.deepEqual(
      judge({ folder }, ["--since=HEAD", "link"]).found,
      leftBehind.map((each) => `link/${each}`),
    );
  });

  it("takes nothing for deleted that a sparse checkout leaves out", () => {
    const repo = Repo.with({ "lib/ring.zig": ring(), "user.zig": user("lib/ring.zig") });
    repo.git("sparse-checkout", "set", "--sparse-index", "none");
    repo.write({ "a.zig": flawed() });
    repo.git("add", "a.zig");
    for (const flag of ["--since=HEAD", "--staged"])
      assert.deepEqual(judge(repo, [flag]).found, ["a.zig:1 unclosed-code"]);
  });

  it("has an untracked Zig, ignored files and other repositories in both states", () => {
    const main = `const std = @import("std");\nconst gen = @import("gen.zig");\nconst dep = @import("dep/root.zig");
/// \`std.never\`, \`gen.never\` and \`dep.never\`\nfn f() void {}\n`;
    const repo = Repo.with({ "main.zig": main, ".gitignore": "gen.zig\n" });
    repo.write({ "zig/lib/std/std.zig": flawed(), "gen.zig": flawed(), "dep/root.zig": flawed() });
    repo.git("init", "dep");
    const lib = ["--zig-lib-dir", "zig/lib"];
    assert.equal(judge(repo, [...lib, "main.zig"]).found.length, 3);
    assert.deepEqual(judge(repo, [...lib, "--since=HEAD"]).found, []);
  });

  it("reports what a new commit of a submodule outdates here, and nothing inside it", () => {
    const dependency = Repo.with({ "ring.zig": ring() });
    const repo = Repo.with({ "user.zig": user("dep/ring.zig") });
    repo.git("-c", "protocol.file.allow=always", "submodule", "add", dependency.folder, "dep");
    repo.commit();
    new Repo(join(repo.folder, "dep")).commit({ "ring.zig": ring("append") });
    assert.deepEqual(judge(repo, ["--since=HEAD"]).found, ["user.zig:3 stale-reference"]);
    repo.git("add", "dep");
    assert.deepEqual(judge(repo, ["--staged"]).found, ["user.zig:3 stale-reference"]);
  });
});
