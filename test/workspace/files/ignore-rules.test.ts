import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { zigFilesBelow } from "../../../server/src/workspace/files/find-files";
import { Workspace } from "../../../server/src/workspace/workspace";
import { random } from "../../support/random";
import { folderWith } from "../../support/run-command";

const folders = ["", "gen/", "src/", "src/gen/", "src/gen/deep/", "src/v1/", "a b/"];
const names = ["a.zig", "B.zig", "v1.zig", "vx.zig", "x.gen.zig"];
const sources = Object.fromEntries(
  folders.flatMap((folder) => names.map((name) => [folder + name, ""])),
);
const patterns =
  String.raw`gen/ gen /gen src/gen gen/* src/** **/deep deep/ *.gen.zig a.zig /a.zig b.zig
  v[0-9].zig v[!0-9].zig v[^0-9]* v?/ * */ *.zig src/**/a.zig a?b/ [[:upper:]].zig`.split(/\s+/);

describe("what is ignored agrees with git", () => {
  function repository(home = folderWith()) {
    const variables = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: "1" };
    const root = join(home, "work/project");
    cpSync(folderWith(sources), root, { recursive: true });
    const git = (cwd, ...args) =>
      execFileSync("git", args, { cwd, env: variables, encoding: "utf8" });
    git(root, "init", "--quiet");
    const compare = (folder, label = "") => {
      const found = [...zigFilesBelow(new Workspace({ variables }), folder)];
      const ours = found.map((path) => relative(folder, path).replaceAll(sep, "/")).sort();
      const listed = git(folder, "ls-files", "-z", "--others", "--exclude-standard", "*.zig");
      assert.deepEqual(ours, listed.split("\0").filter(Boolean).sort(), label);
      return ours;
    };
    return { root, git, compare };
  }

  it("for any rules in nested files", () => {
    const { root, compare } = repository();
    const files = [".git/info/exclude", ".gitignore", "src/.gitignore", "src/gen/.gitignore"];
    for (let seed = 1; seed <= 150; seed++) {
      const next = random(seed);
      const line = () => (next() < 0.4 ? "!" : "") + next.pick(patterns);
      const texts = files.map(() => Array.from({ length: next.below(4) }, line).join("\n"));
      files.forEach((file, index) => writeFileSync(join(root, file), texts[index]));
      compare(root, JSON.stringify(texts));
    }
  });

  it("for `exclude`, which is read as a .gitignore is", () => {
    const { root, compare } = repository();
    for (let seed = 1; seed <= 60; seed++) {
      const next = random(seed);
      const exclude = [0, 1, 2].map(() => (next() < 0.3 ? "!" : "") + next.pick(patterns));
      writeFileSync(join(root, ".gitignore"), exclude.join("\n"));
      const expected = compare(root);
      rmSync(join(root, ".gitignore"));
      writeFileSync(join(root, "zig-doc-lsp.json"), JSON.stringify({ exclude }));
      const found = [...zigFilesBelow(new Workspace({ variables: {} }), root)];
      assert.deepEqual(
        found.map((path) => relative(root, path).replaceAll(sep, "/")).sort(),
        expected,
        exclude.join(" "),
      );
      rmSync(join(root, "zig-doc-lsp.json"));
    }
  });

  it("when a nested file takes back a folder", () => {
    const { root, compare } = repository();
    writeFileSync(join(root, ".gitignore"), "gen/\n*.gen.zig\n");
    writeFileSync(join(root, "src/.gitignore"), "!gen/\n");
    const found = compare(root);
    assert.ok(found.includes("src/gen/a.zig") && !found.includes("src/gen/x.gen.zig"));
  });

  it("in a worktree", () => {
    const { root, git, compare } = repository();
    git(
      root,
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.com",
      "commit",
      "--quiet",
      "--allow-empty",
      "-m",
      "Start",
    );
    git(root, "worktree", "add", "--quiet", "../other");
    const other = join(root, "../other");
    cpSync(folderWith(sources), other, { recursive: true });
    writeFileSync(join(root, ".git/info/exclude"), "a.zig\n");
    assert.ok(!compare(other).includes("a.zig"));
  });

  it("with the user's own rules, wherever the configuration puts them", () => {
    const home = folderWith({ "my rules": "v1.zig\n", "work.ignore": "vx.zig\n" });
    const { root, git, compare } = repository(home);
    mkdirSync(join(home, ".config/git"), { recursive: true });
    writeFileSync(join(home, ".config/git/ignore"), "a.zig\nb.zig\n");
    assert.ok(!compare(root).includes("a.zig"));
    git(root, "config", "core.ignoreCase", "true");
    assert.ok(!compare(root).includes("B.zig"));

    const config = '[Core]\n  excludesFile = "~/my rules" # Mine.\n';
    writeFileSync(join(home, ".gitconfig"), config);
    assert.ok(!compare(root).includes("v1.zig"));
    writeFileSync(join(home, "work.config"), "[core] excludesfile = ~/work.ignore\n");
    for (const [folder, isIgnored] of [
      ["~/work/", true],
      ["work/", true],
      ["~/play/", false],
    ]) {
      writeFileSync(
        join(home, ".gitconfig"),
        `${config}[includeIf "gitdir:${folder}"]\npath = work.config\n`,
      );
      assert.equal(!compare(root).includes("vx.zig"), isIgnored);
    }
  });
});
