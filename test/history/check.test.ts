import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith, runCommand } from "../support/run-command";
import { Repo, ring, user } from "./support";

const renamed = (at, since, name = "append") =>
  `\`push\` was a function of \`Ring\` at commit ${at}, and is now \`${name}\` (since ${since})`;
const UNCOMMITTED = "the last commit";

function repoWithRename(...initFlags: string[]) {
  const repo = Repo.with({ "ring.zig": ring(), "user.zig": user() }, ...initFlags);
  const message = renamed(repo.head, repo.commit({ "ring.zig": ring("append") }));
  return { repo, expected: [message, message] };
}

describe("check --history", () => {
  it("names the commits, and gives the new name in JSON", () => {
    const { repo, expected } = repoWithRename();
    const { status, stderr, findings } = repo.check(["--deny-warnings", "user.zig"]);
    assert.deepEqual([status, stderr], [1, ""]);
    assert.deepEqual(findings, [
      {
        ...{ file: "user.zig", line: 3, column: 22, endLine: 3, endColumn: 26 },
        ...{ severity: "warning", code: "stale-reference" },
        ...{ message: expected[0], replacement: "append" },
      },
    ]);
  });

  it("leaves the choice of a name to the writer with --fix", () => {
    const { repo, expected } = repoWithRename();
    assert.deepEqual(repo.check(["--fix"]).messages, expected);
    assert.equal(readFileSync(join(repo.folder, "user.zig"), "utf8"), user());
  });

  it("counts uncommitted changes, whatever the line ends of the work tree", () => {
    const repo = Repo.with({ "ring.zig": ring() });
    repo.write({ "ring.zig": `\n${ring("append")}`.replaceAll("\n", "\r\n") });
    assert.deepEqual(repo.check().messages, [renamed(repo.head, UNCOMMITTED)]);
  });

  it("knows a declaration that is younger than its mention", () => {
    const repo = Repo.with({ "ring.zig": ring("stub") });
    const declared = repo.commit({ "ring.zig": ring() });
    repo.write({ "ring.zig": ring("append") });
    assert.deepEqual(repo.check().messages, [renamed(declared, UNCOMMITTED)]);
  });

  it("trusts a commit that wrote the new name beside the old", () => {
    const repo = Repo.with({ "ring.zig": ring() });
    repo.commit({ "ring.zig": ring("append").replace("`push`", "`append`, as Perl's `push`") });
    assert.deepEqual(repo.check().messages, []);
  });

  it("follows a declaration through a rename, a rewrite and another rename", () => {
    const repo = Repo.with({ "ring.zig": ring() });
    const [written, first] = [repo.head, repo.commit({ "ring.zig": ring("append") })];
    const rewritten = (name) =>
      ring(name)
        .replace("Adds `byte` at the end", "Stores")
        .replace(/self: \*Ring, byte[^}]+/, "ring: anytype) !u8 {\n        return ring.store();\n");
    repo.commit({ "ring.zig": rewritten("append") });
    repo.commit({ "ring.zig": rewritten("store") });
    assert.deepEqual(repo.check().messages, [renamed(written, first, "store")]);
  });

  it("follows moved files, committed or not, whatever their names", () => {
    const repo = Repo.with({ "ring.zig": ring(), "user.zig": user() });
    const written = repo.head;
    const [folder, name] = ["-lib [é]", "queue.zig"];
    const moved = { "ring.zig": null, "user.zig": user(`${folder}/${name}`) };
    repo.write({ ...moved, [`${folder}/${name}`]: ring("append") });
    assert.deepEqual(repo.check().messages, Array(2).fill(renamed(written, UNCOMMITTED)));
    const since = repo.commit();
    assert.deepEqual(repo.check().messages, Array(2).fill(renamed(written, since)));
  });

  it("reads a module's name as build.zig had it then", () => {
    const build = (root) => `const std = @import("std");
pub fn build(b: *std.Build) void {
    const app = b.addModule("app", .{ .root_source_file = b.path("user.zig") });
    app.addImport("ring", b.createModule(.{ .root_source_file = b.path("${root}") }));
}
`;
    const repo = Repo.with({
      "build.zig": build("a.zig"),
      "a.zig": ring(),
      "user.zig": user("ring"),
    });
    const written = repo.head;
    repo.commit({ "build.zig": build("b.zig"), "a.zig": null, "b.zig": ring() });
    const since = repo.commit({ "b.zig": ring("append") });
    assert.deepEqual(repo.check(["user.zig"]).messages, [renamed(written, since)]);
  });

  it("works in a linked work tree, and with SHA-256", () => {
    const { repo, expected } = repoWithRename("--object-format=sha256");
    const linked = new Repo(join(folderWith(), "linked"));
    repo.git("worktree", "add", linked.folder);
    assert.deepEqual(linked.check().messages, expected);
  });

  it("works in a submodule and into it, with the variables of a hook", () => {
    const inner = Repo.with({ "ring.zig": ring() });
    const outer = Repo.with({ "user.zig": "" });
    outer.git("-c", "protocol.file.allow=always", "submodule", "add", inner.folder, "lib");
    outer.commit({ "user.zig": user("lib/ring.zig") });
    const since = new Repo(join(outer.folder, "lib")).commit({ "ring.zig": ring("append") });
    const { messages, stderr } = outer.check([], { GIT_DIR: ".git", GIT_INDEX_FILE: ".git/index" });
    assert.equal(stderr, "");
    assert.deepEqual(messages, Array(2).fill(renamed(inner.head, since)));
  });

  it("says nothing of files that git does not know yet", () => {
    const repo = new Repo();
    repo.git("init");
    repo.write({ "ring.zig": ring("append") });
    assert.deepEqual(repo.check(), { status: 0, stderr: "", findings: [], messages: [] });
    const { stderr } = runCommand(["check", "--history", "-"], { input: ring("append") });
    assert.equal(stderr, "");
  });

  describe("gives one note, and checks the rest,", () => {
    const assertNote = ({ status, stderr, findings }, note) => {
      assert.match(stderr, note);
      assert.equal(stderr.trim().split("\n").length, 1);
      assert.deepEqual([status, findings.map(({ code }) => code)], [0, ["broken-reference"]]);
    };

    it("without git", () => {
      assertNote(repoWithRename().repo.check([], { PATH: "" }), /no git was found on PATH/);
    });

    it("without a repository", () => {
      const repo = new Repo(
        folderWith({ "ring.zig": ring("append"), "a/user.zig": user("../ring.zig") }),
      );
      assertNote(repo.check(), /is in no git repository/);
    });

    it("in a shallow clone, whose last commit still counts", () => {
      const clone = new Repo();
      clone.git("clone", "--depth=1", pathToFileURL(repoWithRename().repo.folder).href, ".");
      assertNote(clone.check(), /is a shallow clone.*git fetch --unshallow/);
      clone.write({ "ring.zig": ring("append", "value") });
      assert.match(clone.check(["ring.zig"]).messages[0], /^`byte` was a parameter/);
    });

    it("where git refuses the repository", () => {
      const { repo } = repoWithRename();
      repo.write({ ".git/config": "[broken" });
      assertNote(repo.check(), /git could not read .*bad config line/);
    });
  });
});
