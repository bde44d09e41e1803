import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { readTree } from "../support/generated";
import { folderWith, runCommand } from "../support/run-command";

const SECRET = '//! SECRET\n/// SECRET\npub const token = "SECRET";\n';
const build = (more = "") => `pub fn build(b: *@import("std").Build) void {
    const lib = b.addModule("kiln", .{ .root_source_file = b.path("src/root.zig") });
    ${more}
}\n`;
const manifest = (path) => `.{ .name = .kiln, .dependencies = .{ .dep = .{ .path = "${path}" } } }`;
const FORMATS = [
  ["-f", "html"],
  ["--follow", "--individual-headings"],
  ["--follow", "-f", "json"],
  ["-r", "src", "-p"],
];

/** Runs `doc` in the folder `kiln`, and gives all that it wrote as one text. */
function published(files, links, args) {
  const top = folderWith({ "kiln/build.zig": build(), "secret.zig": SECRET, ...files });
  for (const [link, target] of Object.entries<string>(links))
    symlinkSync(join(top, target), join(top, link));
  const { status, stderr } = runCommand(["doc", ...args, "-o", "out/"], { cwd: join(top, "kiln") });
  assert.equal(status, 0, stderr);
  const notes = stderr.split("\n").filter((line) => line.includes("left out"));
  return { text: [...readTree(join(top, "kiln/out"))].flat().join("\n"), notes: notes.sort() };
}

(process.platform === "win32" ? describe.skip : describe)("what doc publishes", () => {
  for (const args of FORMATS)
    it(`is only the project and its dependencies: ${args.join(" ")}`, () => {
      const { text, notes } = published(
        {
          "kiln/build.zig": build('lib.addImport("dep", b.dependency("dep", .{}).module("kiln"));'),
          "kiln/build.zig.zon": manifest("../dep"),
          "kiln/.git/token.zig": SECRET,
          "kiln/shared/near.zig": "/// From nearby.\npub const near = 1;\n",
          "kiln/src/root.zig": [
            'pub const climbed = @import("../../secret.zig");',
            'pub const linked = @import("link.zig").token;',
            'pub const git = @import("../.git/token.zig");',
            'pub const near = @import("near.zig").near;',
            'pub const stoke = @import("dep").stoke;',
            'pub const passed = @import("dep").passed;',
          ].join("\n"),
          "dep/build.zig": build(),
          "dep/src/root.zig":
            'pub const stoke = @import("a.zig").stoke;\npub const passed = @import("b.zig").token;\n',
          "dep/src/a.zig": "/// From the dependency.\npub fn stoke() void {}\n",
        },
        {
          "kiln/src/link.zig": "secret.zig",
          "kiln/src/near.zig": "kiln/shared/near.zig",
          "dep/src/b.zig": "secret.zig",
        },
        args,
      );
      assert.doesNotMatch(text, /SECRET/);
      for (const kept of [/From nearby/, /From the dependency/]) assert.match(text, kept);
      assert.deepEqual(notes, [
        "zig-doc-lsp: ../dep/src/b.zig is left out: it links to a file outside the project",
        "zig-doc-lsp: ../secret.zig is left out: it lies outside the project",
        "zig-doc-lsp: .git/token.zig is left out: it lies in .git",
        "zig-doc-lsp: src/link.zig is left out: it links to a file outside the project",
      ]);
    });

  it("is no README, manifest, module or image that links elsewhere", () => {
    const { text, notes } = published(
      {
        "kiln/build.zig": build('_ = b.addModule("b", .{ .root_source_file = b.path("b.zig") });'),
        "kiln/src/root.zig": "/// ![](../a.svg) ![](../.git/b.svg)\npub const a = 1;\n",
        "kiln/.git/config": "SECRET",
        "kiln/.git/b.svg": "<svg>SECRET</svg>",
        "secret.svg": "<svg>SECRET</svg>",
        "secret.zon": '.{ .name = .SECRET, .version = "1.0.0-SECRET" }',
      },
      {
        "kiln/README.md": "kiln/.git/config",
        "kiln/build.zig.zon": "secret.zon",
        "kiln/b.zig": "secret.zig",
        "kiln/a.svg": "secret.svg",
      },
      ["-f", "html"],
    );
    assert.doesNotMatch(text, /SECRET/);
    assert.equal(notes.length, 5, notes.join("\n"));
    assert.match(notes.join(), /README\.md is left out: it links to a file in \.git/);
  });

  it("is no module from a folder that is only called a dependency", () => {
    const { text } = published(
      {
        "kiln/build.zig": build(
          'lib.addAnonymousImport("x", .{ .root_source_file = b.path("../secret.zig") });',
        ),
        "kiln/build.zig.zon": manifest(".."),
        "kiln/src/root.zig": 'pub const token = @import("x").token;\n',
      },
      {},
      ["-f", "html"],
    );
    assert.doesNotMatch(text, /SECRET/);
  });

  it("is all of the git work tree, and what the command line names", () => {
    const files = { "kiln/src/root.zig": 'pub const a = @import("../../secret.zig");\n' };
    assert.match(published({ ...files, ".git/HEAD": "" }, {}, ["--follow"]).text, /SECRET/);
    assert.match(published(files, { "kiln/a.zig": "secret.zig" }, ["a.zig"]).text, /SECRET/);
  });

  it("is the named file's folder, where there is no package and no work tree", () => {
    const { text, notes } = published(
      {
        "loose/a.zig": 'pub const b = @import("b.zig");\npub const c = @import("../secret.zig");\n',
        "loose/b.zig": "//! Beside it.\n",
      },
      {},
      ["../loose/a.zig", "--follow"],
    );
    assert.deepEqual([/Beside it/.test(text), /SECRET/.test(text), notes.length], [true, false, 1]);
  });
});
