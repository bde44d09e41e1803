import assert from "node:assert/strict";
import { Repo, ring, user } from "../history/support";
import { flawed, judge, leftBehind } from "./support";

/** Judges one change both ways: from the work tree, and from an index that the work tree has left. */
function brings(before, change, expected: string[], flags: string[] = []) {
  const repo = Repo.with({ "old.zig": flawed(), ...before });
  repo.write(change);
  const since = judge(repo, ["--since", "HEAD", ...flags]);
  assert.deepEqual([since.found, since.stderr], [expected, ""]);
  repo.git("add", "--all");
  repo.git("restore", "--source=HEAD", "--worktree", ".");
  const { status, found, stderr } = judge(repo, ["--staged", ...flags]);
  assert.deepEqual([status, found, stderr], [since.status, expected, ""]);
  return since;
}

describe("a change brings", () => {
  it("its own findings, and fails on them alone", () => {
    const change = { "old.zig": flawed("above") + flawed(), "sub/é new.zig": flawed("added") };
    const found = ["old.zig:1 unclosed-code", "sub/é new.zig:1 unclosed-code"];
    assert.equal(brings({}, change, found, ["--deny-warnings"]).status, 1);
    const moved = { "old.zig": null, "src/moved.zig": `const a = 1;\n\n${flawed()}` };
    assert.equal(brings({}, moved, [], ["--deny-warnings"]).status, 0);
  });

  it("the mentions that its rename outdates, in files that it did not touch too", () => {
    const before = { "ring.zig": ring(), "user.zig": user() };
    const { findings } = brings(before, { "ring.zig": ring("append") }, leftBehind);
    assert.deepEqual(
      findings.map(({ replacement }) => replacement),
      ["append", "append"],
    );
  });

  it("them in a file that it has moved, too", () => {
    const change = { "ring.zig": ring("append"), "user.zig": null, "z.zig": user() };
    const found = ["ring.zig:9 stale-reference", "z.zig:3 stale-reference"];
    brings({ "ring.zig": ring(), "user.zig": user() }, change, found);
  });

  it("the examples that it breaks in an untouched README, and none that were broken", () => {
    const lib = (push, more = "") =>
      `pub fn ${push}(byte: u8) u8 {\n    return byte + 1;\n}\npub fn open(${more}) void {}\n`;
    const before = {
      "build.zig": `pub fn build(b: *@import("std").Build) void {
    _ = b.addModule("kit", .{ .root_source_file = b.path("kit.zig") });\n}\n`,
      "lib/std/std.zig": "",
      "kit.zig": lib("push"),
      "README.md":
        '```zig\nconst kit = @import("kit");\nkit.never();\nkit.open();\n_ = kit.push(1);\n```\n',
    };
    const flags = ["--zig-lib-dir=lib"];
    const found = ["README.md:4 broken-example", "README.md:5 stale-reference"];
    brings(before, { "kit.zig": lib("append", "size: u8") }, found, flags);
    brings(before, { "README.md": `# Kit\n\n${before["README.md"]}` }, [], flags);
  });

  it("no failure over a file that could not be read before it either", () => {
    const wide = Buffer.from("\ufeffconst a = 1;\n", "utf16le");
    assert.equal(brings({ "wide.zig": wide }, { "a.zig": "" }, []).status, 0);
    const repo = Repo.with({ "a.zig": "" });
    repo.write({ "wide.zig": wide });
    assert.equal(judge(repo, ["--since=HEAD"]).status, 3);
  });

  it("an ignore comment that it has made needless, and no older one", () => {
    const ignore = "// zig-doc-lsp: ignore broken-reference\n";
    const main = `const lib = @import("lib.zig");\n${ignore}/// \`lib.soon\`\nconst a = 1;\n${ignore}const b = 1;\n`;
    const change = { "lib.zig": "pub const soon = 1;\n" };
    brings({ "lib.zig": "", "main.zig": main }, change, ["main.zig:2 unused-ignore"], ["--hints"]);
  });

  it("no mention that was stale before it", () => {
    const before = { "ring.zig": ring("append"), "user.zig": user() };
    brings(before, { "ring.zig": ring("add") }, []);
  });

  it("what the deletion of a file outdates", () => {
    const before = {
      "build.zig": "",
      "root.zig": 'pub const pool = @import("pool.zig");\npub const user = @import("user.zig");\n',
      "pool.zig": "pub const BufferPool = struct {};\n",
      "user.zig": "/// Takes from a `BufferPool`.\npub fn take() void {}\n",
    };
    const change = { "pool.zig": null, "root.zig": 'pub const user = @import("user.zig");\n' };
    brings(before, change, ["user.zig:1 stale-reference"]);
  });

  it("a finding in an untouched file, through a name that neither file has lost", () => {
    const lib = (chosen) =>
      `pub const A = struct { pub fn run() void {} };\npub const B = struct {};\npub const Impl = ${chosen};\n`;
    const main = `const lib = @import("lib.zig");\n/// \`lib.Impl.run\` and \`lib.A.never\`\nfn f() void {}\n`;
    const { findings } = brings(
      { "lib.zig": lib("A"), "main.zig": main },
      { "lib.zig": lib("B") },
      ["main.zig:2 broken-reference"],
    );
    assert.match(findings[0].message, /`run`/);
  });

  it("hints, such as the uses of what it deprecates", () => {
    const lib = (docs) => `/// ${docs}\npub fn f() void {}\n/// Deprecated.\npub fn g() void {}\n`;
    const main = 'const lib = @import("lib.zig");\ntest {\n    lib.f();\n    lib.g();\n}\n';
    const before = { "lib.zig": lib("Runs."), "main.zig": main };
    brings(before, { "lib.zig": lib("Deprecated.") }, ["main.zig:3 deprecated"], ["--hints"]);
  });

  it("a name that it takes out of the project's C", () => {
    const main =
      "/// Calls `nativeFrobWidget`.\nfn f() void {}\n/// `nativeNeverWas`\nfn g() void {}\n";
    const before = { "main.zig": main, "native.c": "void nativeFrobWidget(void);\n" };
    brings(before, { "native.c": "\n" }, ["main.zig:1 broken-reference"], ["--hints"]);
  });

  it("misplaced comments, with or without the lints", () => {
    const test = (name) => `/// Checks ${name}.\ntest "${name}" {}\n`;
    const change = { "a.zig": test("new") + test("old") };
    assert.equal(
      brings({ "a.zig": test("old") }, change, ["a.zig:1 on-test"], ["--no-lints"]).status,
      1,
    );
  });

  it("what an ignore comment had silenced, and nothing by turning a rule on", () => {
    const before = { "a.zig": `// zig-doc-lsp: ignore unclosed-code\n${flawed("a")}` };
    const change = {
      "a.zig": `${flawed("a")}pub const bare = 1;\n`,
      "zig-doc-lsp.json": '{ "rules": { "unclosed-code": "error" } }',
    };
    brings(before, change, ["a.zig:1 unclosed-code"]);
  });

  it("a new fault of the project file, and not an old one", () => {
    const config = (...codes) =>
      JSON.stringify({ rules: Object.fromEntries(codes.map((code) => [code, "off"])) }, null, 1);
    const change = { "zig-doc-lsp.json": config("newer", "older") };
    brings({ "zig-doc-lsp.json": config("older") }, change, ["zig-doc-lsp.json:3 invalid-config"]);
  });

  it("findings only below the paths that are named", () => {
    const change = { "src/a.zig": flawed("a"), "b.zig": flawed("b") };
    brings({ "src/kept.zig": "" }, change, ["src/a.zig:1 unclosed-code"], ["src"]);
  });
});
