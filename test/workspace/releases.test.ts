import assert from "node:assert/strict";
import { join } from "node:path";
import { diagnose } from "../../server/src/lints/diagnose";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

describe("Zig releases", () => {
  const main = join(PROJECT, "app/src/main.zig");
  const minimum = (version) => ({
    "app/build.zig.zon": `.{\n  .minimum_zig_version = "${version}",\n}`,
  });
  const modulesWith = (files, landmark = "Io/Dir.zig", lib = "lib") =>
    memoryWorkspace(
      { [`${lib}/std/std.zig`]: "", [`${lib}/std/${landmark}`]: "", ...files },
      { zigLibPath: join(PROJECT, lib) },
    ).modules;

  it("of a std are told from its files, and from a folder name that agrees with them", () => {
    const versionOf = (...args) => modulesWith({}, ...args).releases.ofStd(main)?.version;
    assert.equal(versionOf("Io/Writer.zig"), "0.15.2");
    assert.equal(versionOf("Io/Writer.zig", "zig-linux-0.15.1/lib"), "0.15.1");
    assert.equal(versionOf("Io/Writer.zig", "editor-1.2.3/lib"), "0.15.2");
    assert.equal(versionOf("other.zig"), undefined);
  });

  it("differ only by the minor version", () => {
    for (const version of ["0.16.0", "0.16.1", "0.16.0-dev.12+abc"]) {
      assert.equal(modulesWith(minimum(version)).releases.namedMismatch(main), undefined);
    }
    assert.match(
      modulesWith(minimum("0.14.1")).releases.namedMismatch(main).note,
      /^The minimum_zig_version of app.build.zig.zon names Zig 0\.14, but the std in use is of 0\.16.*all findings for Zig 0\.16, name that/,
    );
  });

  const namedBy = (files) =>
    /names Zig ([\d.]+),/.exec(modulesWith(files).releases.namedMismatch(main)?.note)?.[1];

  it("are named by a version manager's file before the manifest", () => {
    for (const [name, text] of [
      [".zigversion", "\ufeff0.15.1\r\n"],
      [".zig-version", "# pinned\nv0.15.2\n"],
      [".tool-versions", "# zig 0.13.0\nzls 0.14.0\nzig 0.15.2 0.14.1 # both\n"],
      ["mise.toml", '[env]\nzig = "0.13.0"\n[tools]\nzls = "0.14"\nzig = "0.15"\n'],
      [".mise.toml", "[tools]\r\n'core:zig' = [\r\n  '0.15.1',\r\n  '0.14.0',\r\n]\r\n"],
      ["mise.toml", '[tools]\nzig = { os = ["linux"], version = "0.15.2" }\n'],
      ["mise.toml", '[tools.zig]\nversion = "prefix:0.15"\n'],
    ]) {
      assert.equal(namedBy({ ...minimum("0.16.0"), [name]: text }), "0.15", text);
    }
  });

  it("are not named by a floating pin, a comment, or a file outside the repository", () => {
    for (const text of ["master", "latest", "2024.11.0-mach", ""])
      assert.equal(namedBy({ ...minimum("0.14.0"), ".zigversion": text }), "0.14");
    const commented = '.{\n  // .minimum_zig_version = "0.11.0",\n}';
    assert.equal(namedBy({ "app/build.zig.zon": commented }), undefined);
    assert.equal(namedBy({ ".tool-versions": "zig 0.13.0", "app/.git/HEAD": "" }), undefined);
  });

  it("do not differ if the std may be newer than any that we know", () => {
    assert.equal(
      modulesWith(minimum("0.19.0"), "lang.zig").releases.namedMismatch(main),
      undefined,
    );
    assert.match(
      modulesWith(minimum("0.16.0"), "lang.zig").releases.namedMismatch(main).note,
      /of 0\.17,/,
    );
  });
});

describe("a project that names no release", () => {
  const std = {
    "lib/std/std.zig": [
      "pub const Build = struct { pub fn addLibrary() void {} };",
      "pub const builtin = struct { pub const CallingConvention = enum { c }; };",
      "pub const fs = struct { pub fn rename() void {} };",
      "pub fn List(comptime T: type) type { return struct { items: []T }; }",
      "/// Deprecated.",
      "pub fn old() void {}",
      ...Array.from({ length: 80 }, (_, index) => `pub const v${index} = 0;`),
    ].join("\n"),
    "lib/std/Io/Dir.zig": "",
    "lib/std/zig/BuiltinFn.zig": 'const list = .{ "@import", "@Int" };',
    "lib/std/zig/tokenizer.zig": 'const keywords = .{ "const" };',
  };
  const IMPORT = 'const std = @import("std");\n';
  const setUp = (others) => {
    const files = {
      ...std,
      "app/build.zig": "",
      "app/src/main.zig": `${IMPORT}const a = std.old();`,
      ...others,
    };
    const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
    const file = () => workspace.files.get(join(PROJECT, "app/src/main.zig"));
    const isTold = async () =>
      (await workspace.answer(() => diagnose(workspace, file(), { includeHints: true }))).length >
      0;
    return { files, workspace, isTold };
  };
  const withCode = (code, others = {}) =>
    setUp({ "app/tools/other.zig": IMPORT + code, ...others });
  const manifest = (version) => `.{ .minimum_zig_version = "${version}" }`;

  for (const [code, lacked] of [
    ["const a = std.io.getStdOut();", "std.io"],
    ["const fs = std.fs;\nconst a = fs.cwd();", "std.fs.cwd"],
    ['const a = @import("std").net;', "std.net"],
    ["const a = std.List(@Int(.signed, 8)).init(b);", "std.List.init"],
    ["fn f() callconv(.C) void {}", "std.builtin.CallingConvention.C"],
    ["const T = @Type(info);", "@Type"],
    ["pub usingnamespace other;", "usingnamespace"],
    ["const frame = async run();", "async"],
  ]) {
    it(`is for another if it uses ${lacked}`, async () => {
      const { workspace, isTold } = withCode(code);
      assert.equal(await isTold(), false);
      assert.ok(workspace.modules.releases.shownByCode.note.includes(`lacks (${lacked})`));
    });
  }

  it("is for another if its build script is", async () => {
    const script = `${IMPORT}pub fn build(b: *std.Build) void { b.addStaticLibrary(); }`;
    assert.equal(await setUp({ "app/build.zig": script }).isTold(), false);
  });

  it("is not judged by comments, strings, slips, namesakes or another package", async () => {
    for (const code of [
      '// std.io\nconst a = "std.io";',
      "const a = std.fs.renmae();",
      "const a = other.std.io; const b = async and c; const d = io.async(f);",
      "fn f() callconv(.c) void {}",
    ]) {
      assert.ok(await withCode(code).isTold(), code);
    }
    const vendored = { "app/tools/build.zig.zon": manifest("0.13.0") };
    assert.ok(await withCode("const a = std.io;", vendored).isTold());
  });

  it("may keep a dead path among many live ones, but no lost syntax", async () => {
    const live = Array.from(
      { length: 80 },
      (_, index) => `const a${index} = std.v${index};\n`,
    ).join("");
    assert.equal(await withCode(`${live}const b = std.io;`).isTold(), true);
    assert.equal(await withCode(`${live}const b = .{ std.io, std.net };`).isTold(), false);
    assert.equal(await withCode(`${live}const b = @Type(c);`).isTold(), false);
  });

  it("is told all once it names the release or mends its code, but not for a development build", async () => {
    const { files, isTold } = withCode("const a = std.io;", {
      "app/build.zig.zon": manifest("0.16.0-dev.5+abc"),
    });
    assert.equal(await isTold(), false);
    files["app/build.zig.zon"] = manifest("0.16.0");
    assert.equal(await isTold(), true);
    delete files["app/build.zig.zon"];
    assert.equal(await isTold(), false);
    files["app/tools/other.zig"] = "";
    assert.equal(await isTold(), true);
  });
});
