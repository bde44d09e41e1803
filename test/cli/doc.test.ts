import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deadLinks, readTree, validateDocs } from "../support/generated";
import { commandScript, folderWith, runCommand } from "../support/run-command";

const project = () =>
  folderWith({
    "src/root.zig":
      '//! The root.\npub const util = @import("sub/ü #1.zig");\n/// One.\npub fn one() void {}\n',
    "src/index.zig": "pub const a = 1;\n",
    "src/sub/ü #1.zig":
      "/// Two.\npub const Two = struct {\n    /// A field.\n    x: u8,\n    pub fn m() void {}\n};\n",
    "src/sub/test_a.zig": "",
  });
const doc = (cwd, ...args) => runCommand(["doc", ...args], { cwd });
const pagesIn = (cwd) => [...readTree(join(cwd, "out")).keys()];

describe("doc", () => {
  it("prints one page, from a file or standard input, at any heading level", () => {
    const page = "### root\n\n#### Constants\n\n```zig\npub const a = 1;\n```\n";
    const cwd = folderWith({ "root.zig": "pub const a = 1;" });
    assert.deepEqual(doc(cwd, "root.zig", "--header-level", "3"), {
      status: 0,
      stdout: page,
      stderr: "",
    });
    assert.match(runCommand(["doc", "-"], { input: "pub var b = 2;" }).stdout, /pub var b = 2;/);
  });

  it("gives JSON with fields, methods and locations", () => {
    const page = JSON.parse(doc(project(), "src/sub/ü #1.zig", "-f", "json").stdout);
    validateDocs(page);
    const [{ name, doc: text, fields, methods, location }] = page.structs;
    assert.deepEqual(
      [
        page.path,
        page.module,
        name,
        text,
        fields[0].type,
        fields[0].doc,
        methods[0].name,
        location.line,
      ],
      ["src/sub/ü #1.zig", "ü #1", "Two", "Two.", "u8", "A field.", "m", 2],
    );
  });

  it("writes a linked tree, less what is excluded", () => {
    const cwd = project();
    assert.equal(doc(cwd, "-r", "src", "-o", "out", "-e", "test_*.zig").status, 0);
    assert.deepEqual(pagesIn(cwd), ["index.md", "index.zig.md", "root.md", "sub/ü #1.md"]);
    assert.deepEqual(deadLinks(readTree(join(cwd, "out"))), []);
    assert.equal(doc(cwd, "src", "-o", "out").status, 0);
    assert.deepEqual(pagesIn(cwd), ["index.md", "index.zig.md", "root.md"]);
  });

  it("follows public names, also above the root's folder, and stays in the output folder", () => {
    const cwd = folderWith({
      "a/root.zig": 'pub const up = @import("../up.zig");\nconst hidden = @import("hidden.zig");\n',
      "a/hidden.zig": "",
      "build.zig": "",
      "up.zig": 'pub const back = @import("a/root.zig");\n',
    });
    assert.equal(doc(join(cwd, "a"), "root.zig", "--follow", "-o", "../out").status, 0);
    assert.deepEqual(pagesIn(cwd), ["a/root.md", "index.md", "up.md"]);
    assert.deepEqual(
      deadLinks(new Map([["all.md", doc(cwd, "a/root.zig", "--follow").stdout]])),
      [],
    );
  });

  it("titles pages by their public paths, under the name from build.zig or --name", () => {
    const cwd = folderWith({
      "build.zig":
        'pub fn build(b: *@import("std").Build) void {\n    _ = b.addModule("kit", .{ .root_source_file = b.path("src/root.zig") });\n}\n',
      "src/root.zig": 'pub const net = @import("net/root.zig");\n',
      "src/net/root.zig": "pub fn dial() void {}\n",
    });
    const titles = (...args) => doc(cwd, ...args).stdout.match(/^# .*/gm);
    assert.deepEqual(titles("src/root.zig", "--follow"), ["# kit", "# kit.net"]);
    assert.deepEqual(titles("src/root.zig", "--follow", "--name", "z"), ["# z", "# z.net"]);
    assert.deepEqual(titles("src/net/root.zig"), ["# kit.net"]);
  });

  it("takes -o api.json for JSON, with public paths, targets, references, errors and variants", () => {
    const cwd = folderWith({
      "root.zig": [
        'pub const open = @import("impl.zig").open;',
        'pub const Fd = if (@import("builtin").is_test) struct { a: u8, b: u8 } else struct { a: u8 };',
      ].join("\n"),
      "impl.zig":
        'const root = @import("root.zig");\n/// Gives a `root.Fd`.\npub fn open() (error{A} || error{B})!void {}\n',
    });
    assert.equal(doc(cwd, "root.zig", "--name", "kit", "-o", "api.json").status, 0);
    const page = JSON.parse(readFileSync(join(cwd, "api.json"), "utf8"));
    validateDocs(page);
    const names = (list) => list.map(({ name }) => name);
    const [{ publicPath, target, references, errors }] = page.functions;
    assert.deepEqual(
      [publicPath, target.location.path, references[0].publicPath, names(errors)],
      ["kit.open", "impl.zig", "kit.Fd", ["A", "B"]],
    );
    const [{ fields, variants }] = page.structs;
    assert.deepEqual([fields, ...variants.map((each) => each.fields)].map(names), [
      ["a"],
      ["a", "b"],
      ["a"],
    ]);
  });

  it("makes a relative link start at the page", () => {
    const cwd = folderWith({
      "src/a.zig": "//! [Guide](../docs/guide.md#top), [gone](gone.md).\n",
      "docs/guide.md": "",
    });
    doc(cwd, "src", "-o", "site/api");
    assert.match(
      readFileSync(join(cwd, "site/api/a.md"), "utf8"),
      /\[Guide\]\(\.\.\/\.\.\/docs\/guide\.md#top\), \[gone\]\(gone\.md\)/,
    );
  });

  it("with --check, shows the difference and writes nothing", () => {
    const cwd = project();
    const args = ["src/root.zig", "-o", "root.md"];
    assert.equal(doc(cwd, ...args, "--check").stdout, "missing: root.md\n");
    doc(cwd, ...args);
    assert.deepEqual(doc(cwd, ...args, "--check"), { status: 0, stdout: "", stderr: "" });
    const before = readFileSync(join(cwd, "root.md"), "utf8");
    writeFileSync(join(cwd, "src/root.zig"), "/// Changed.\npub fn one() void {}\n");
    const { status, stdout } = doc(cwd, ...args, "--check");
    assert.equal(status, 1);
    assert.match(stdout, /^-\/\/\/ One\.\n\+\/\/\/ Changed\.$/m);
    assert.equal(readFileSync(join(cwd, "root.md"), "utf8"), before);
  });

  for (const format of ["markdown", "json"]) {
    it(`removes its own leftover ${format} pages, and no other file`, () => {
      const cwd = project();
      const args = ["-r", "src", "-o", "out", "-f", format];
      doc(cwd, ...args);
      const [, , , replaced] = pagesIn(cwd);
      writeFileSync(join(cwd, "out", replaced), "Mine now.");
      writeFileSync(join(cwd, "out/notes.md"), "Mine.");
      rmSync(join(cwd, "src/sub"), { recursive: true });
      assert.match(doc(cwd, ...args, "--check").stdout, /^left over: .*#1/m);
      assert.equal(doc(cwd, ...args).status, 0);
      assert.deepEqual(
        pagesIn(cwd).filter((page) => /^(sub|notes)/.test(page)),
        ["notes.md", replaced],
      );
    });
  }

  it("overwrites neither someone's page nor a source, and follows no symlink out", () => {
    const cwd = project();
    mkdirSync(join(cwd, "out"));
    writeFileSync(join(cwd, "out/index.md"), "Mine.");
    const refusals = [
      doc(cwd, "-r", "src", "-o", "out"),
      doc(cwd, "src/root.zig", "-o", "src/root.zig"),
    ];
    assert.deepEqual(pagesIn(cwd), ["index.md"]);
    const elsewhere = folderWith();
    mkdirSync(join(cwd, "linked"));
    symlinkSync(elsewhere, join(cwd, "linked/sub"), "junction");
    refusals.push(doc(cwd, "-r", "src", "-o", "linked"));
    assert.deepEqual(
      refusals.map(({ status }) => status),
      [3, 3, 3],
    );
    assert.match(
      refusals.map(({ stderr }) => stderr).join(""),
      /did not generate.*one of the sources.*symlink/s,
    );
    assert.equal(readTree(elsewhere).size, 0);
  });

  it("does not write over a Zig file that it was not asked to read", () => {
    const cwd = project();
    const { status, stderr } = doc(cwd, "-o", "src/index.zig", "src/root.zig");
    assert.equal(status, 3);
    assert.match(stderr, /index\.zig: it is a Zig file/);
    assert.equal(readFileSync(join(cwd, "src/index.zig"), "utf8"), "pub const a = 1;\n");
  });

  it("names the line that does not parse, and leaves the old output", () => {
    const cwd = project();
    doc(cwd, "-r", "src", "-o", "out");
    const before = readTree(join(cwd, "out"));
    writeFileSync(join(cwd, "src/index.zig"), "pub const changed = 1;\n");
    const broken = [
      "\npub fn f() void { const x = ; }\n",
      "\npub const a = 1 pub const b = 2;\n",
      "fn f() void {\n    g()\n    h();\n}\n",
      "fn f() u8 {\n    return 1\n}\n",
      "\npub fn f( void {}\n",
      "\npub const S = struct {\n",
      '\npub const s = "open;\n',
      "\n/// Nothing follows.\n",
    ];
    for (const text of broken) {
      writeFileSync(join(cwd, "src/root.zig"), text);
      const { status, stderr } = doc(cwd, "-r", "src", "-o", "out");
      assert.equal(status, 2, text);
      assert.match(stderr, /root\.zig:2:\d+: /, text);
    }
    assert.deepEqual(readTree(join(cwd, "out")), before);
  });

  it("tells bad arguments from files that cannot be read", () => {
    const cwd = project();
    const bad = [
      [],
      ["src", "--check"],
      ["src", "--header-level", "0"],
      ["src", "-f", "pdf"],
      ["src", "--name", " "],
      ["src", "-e", "../x"],
      ["."],
    ];
    for (const args of bad) assert.equal(doc(cwd, ...args).status, 4, args.join(" "));
    assert.equal(doc(cwd, "nothing.zig").status, 3);
    assert.match(doc(cwd, "-V").stdout, /^\d+\.\d+\.\d+\n$/);
  });

  for (const command of ["doc", "comments"]) {
    it(`${command} ends quietly when the pipe closes`, async () => {
      const members = Array.from(
        { length: 10_000 },
        (_, i) => `/// Number ${i}.\npub const a${i} = 1;\n`,
      );
      const child = spawn(process.execPath, [
        commandScript,
        command,
        folderWith({ "a.zig": members.join("") }),
      ]);
      let stderr = "";
      child.stderr.on("data", (chunk) => (stderr += chunk));
      child.stdout.once("data", () => child.stdout.destroy());
      const [status] = await once(child, "close");
      assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
    });
  }
});
