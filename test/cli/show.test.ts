import assert from "node:assert/strict";
import { validateDocs } from "../support/generated";
import { folderWith, runCommand } from "../support/run-command";

describe("show", () => {
  const cwd = folderWith({
    "build.zig":
      'pub fn build(b: *@import("std").Build) void {\n    _ = b.addModule("shapes", .{ .root_source_file = b.path("code/top.zig") });\n}\n',
    "code/top.zig": 'pub const Box = @import("box.zig").Box;\n',
    "code/box.zig": [
      "/// Holds a *value*.",
      "pub fn Box(comptime T: type) type {",
      "    return struct {",
      "        /// What is held.",
      "        value: T,",
      "        /// Opens it.",
      "        ///",
      "        /// Details.",
      "        pub fn open() void {}",
      "        test open {",
      "            open();",
      "        }",
      "    };",
      "}",
    ].join("\n"),
    "lib/std/std.zig": "/// Compares.\npub fn eql() bool {}\n",
  });
  const show = (...args) => runCommand(["show", ...args], { cwd });

  it("finds one declaration by each of its names", () => {
    const stdout =
      "pub fn open() void\n\nOpens it.\n\nDetails.\n\nExample: test open\n\nopen();\n\ncode/box.zig:9\n";
    for (const name of ["Box.open", "shapes.Box(u8).open", "code/box.zig:Box.open"])
      assert.deepEqual(show(name), { status: 0, stdout, stderr: "" }, name);
    assert.match(show("std.eql", "--zig-lib-dir", "lib").stdout, /Compares/);
  });

  it("lists a container's members with their summaries", () => {
    assert.match(
      show("Box").stdout,
      /Fields:\n {2}value: T\n +What is held\.\n\nFunctions:\n {2}fn open\(\) void\n +Opens it\.\n\ncode/,
    );
    assert.match(
      show("Box", "--format", "markdown").stdout,
      /^```zig\n.*Holds a \*value\*.*- `fn open\(\) void` — Opens it\./s,
    );
    for (const name of ["Box", "code/top.zig"]) {
      const entry = JSON.parse(show(name, "--format", "json").stdout);
      validateDocs(entry);
      assert.equal(entry.methods.length, 1);
    }
  });

  it("gives each variant under its condition, and the fields of options and of a file", () => {
    const cwd = folderWith({
      "a.zig": [
        "size: u8,",
        'const is_test = @import("builtin").is_test;',
        "pub const Pipe = if (is_test) struct { pub fn open(a: u8) void {} } else struct { pub fn open() void {} };",
        "pub fn run(options: struct {\n/// How often.\ntimes: u8 = 1 }) void {}",
      ].join("\n"),
    });
    const shown = (name) => runCommand(["show", name], { cwd }).stdout;
    assert.match(
      shown("a.zig:Pipe.open"),
      /^When is_test:\n\npub fn open\(a: u8\).*When !is_test:\n\npub fn open\(\)/s,
    );
    assert.match(shown("a.zig:run"), /options\n +times: u8 = 1\n +How often\./);
    assert.match(shown("a.zig"), /Fields:\n {2}size: u8/);
  });

  it("gives a line for each member, or the code", () => {
    assert.equal(
      show("Box", "--short").stdout,
      "pub fn Box(comptime T: type) type\n\nHolds a value.\n\n  value: T\n  fn open() void\n\ncode/box.zig:2\n",
    );
    assert.deepEqual(JSON.parse(show("Box", "--short", "-f", "json").stdout).methods, [
      { name: "open", kind: "function", signature: "pub fn open() void", summary: "Opens it." },
    ]);
    assert.equal(
      show("Box.open", "--source").stdout,
      "/// Opens it.\n///\n/// Details.\npub fn open() void {}\n\ncode/box.zig:9\n",
    );
  });

  it("takes several names, and prints those that it finds", () => {
    const { status, stdout } = show("open", "Box.opne", "code/box.zig:5:9", "--short");
    assert.match(
      stdout,
      /^shapes\.Box\.open\n\npub fn open.*\n---\n\nshapes\.Box\.value\n\nvalue: T/s,
    );
    assert.equal(status, 1);
    const list = JSON.parse(show("Box.opne", "@intCast", "-f", "json").stdout);
    assert.deepEqual(
      list.map((entry) => entry?.name),
      [undefined, "@intCast"],
    );
  });

  it("knows the builtins", () => {
    assert.match(show("@intCast").stdout, /^@intCast\(.*ziglang\.org/s);
    validateDocs(JSON.parse(show("@intCast", "-f", "json").stdout));
    assert.match(show("@intcats").stderr, /no builtin named @intcats\. Did you mean @intCast/);
  });

  it("exits with 1 on a miss, and says why", () => {
    const misses = [
      show("Box.opne"),
      show("std.eql"),
      runCommand(["show", "Box"], { cwd: folderWith() }),
    ];
    assert.deepEqual(
      misses.map(({ status }) => status),
      [1, 1, 1],
    );
    assert.match(misses[0].stderr, /Box has no member named opne\. Did you mean Box\.open\?/);
    assert.match(misses[1].stderr, /zig-lib-dir|ZIG_LIB_DIR/);
    assert.match(misses[2].stderr, /no project/);
    assert.equal(show("gone.zig:Box").status, 3);
  });
});
