import assert from "node:assert/strict";
import { join } from "node:path";
import { lookUp } from "../../server/src/api/look-up";
import { nameInFile } from "../../server/src/api/paths";
import { showText } from "../../server/src/generate/look-up/show";
import { BARE_STYLE } from "../support/agreement";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

const script = (body: string) => `pub fn build(b: *@import("std").Build) void { ${body} }\n`;
const exporting = (name: string, root: string) =>
  script(`_ = b.addModule("${name}", .{ .root_source_file = b.path("${root}") });`);

const files = {
  "build.zig": exporting("kit", "src/root.zig"),
  "build.zig.zon": `.{ .dependencies = .{ .dye = .{ .path = "dye" }, .far = .{ .hash = "far-1" } } }`,
  "dye/build.zig": `${exporting("colours", "dye.zig")}pub fn helper() void {}\n`,
  "dye/dye.zig": "pub fn soak() void {}\n",
  "lib/std/std.zig": `pub const mem = @import("mem.zig");\n`,
  "lib/std/mem.zig": "pub fn eql() void {}\npub const Pool = struct { pub fn drain() void {} };\n",
  "src/kiln.zig": "pub const Shelf = struct {};\n",
  "src/root.zig": `pub const Oven = struct {
    /// See \`Tray.init\`.
    pub fn read() Reading {
        const tray = Tray.init();
    }
    pub fn init() Oven {}
    // zig-doc-lsp: hide
    pub fn jam() void {}
};
pub const Tray = struct {
    retries: u8 = 3, // 0 tries for ever
    wait: Span = .{
        .rising = .{ .hours = 1000, .minutes = 1000, .seconds = 1000 },
        .falling = .{ .hours = 2000, .minutes = 2000, .seconds = 2000 },
    },
    pub fn init() Tray {}
};
const Reading = struct { pub fn close() void {} };
pub const Event = union(enum) { key: struct { code: u8, pub fn matches() bool {} } };
const Level = u3;
pub fn stack(level: Level) void {}
pub fn bake(options: struct { pub const Mode = enum { fan }; }) void {}
`,
};

function ask<T>(name: string, question: (outcome) => T): Promise<T> {
  const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
  return workspace.answer(() => question(lookUp(workspace, name, PROJECT)));
}

describe("looking a name up", () => {
  for (const [why, name, expected, path] of [
    ["the end of a path", "read", "Oven.read", "kit.Oven.read"],
    ["that of a field", "retries", "Tray.retries", "kit.Tray.retries"],
    ["that of a private type", "Reading.close", "Reading.close", undefined],
    ["what a private type holds", "close", "Reading.close", "src/root.zig:Reading.close"],
    ["std, without its name", "mem.eql", "eql", "std.mem.eql"],
    ["the end of a path in std", "Pool.drain", "Pool.drain", "std.mem.Pool.drain"],
    ["a file that no module offers", "kiln.Shelf", "Shelf", "src/kiln.zig:Shelf"],
    ["a dependency that is not yet imported", "dye.soak", "soak", undefined],
    ["the same by its module", "colours.soak", "soak", undefined],
    ["what only its build script has", "dye.helper", "helper", undefined],
    ["what is hidden, by its exact name", "kit.Oven.jam", "Oven.jam", undefined],
    ["what a parameter's type declares", "bake.options.Mode", "bake.options.Mode", undefined],
    ["a line", "src/root.zig:6", "Oven.init", "kit.Oven.init"],
    ["a use", "src/root.zig:4:28", "Tray.init", "kit.Tray.init"],
    ["a mention", "src/root.zig:2:15", "Tray", "kit.Tray"],
    ["a local, by its type", "src/root.zig:4:15", "Tray", "kit.Tray"],
  ]) {
    it(`finds ${why}`, async () => {
      const found = await ask(name, (outcome) => [
        outcome.miss ?? nameInFile(outcome.meanings[0].account),
        outcome.path,
      ]);
      assert.deepEqual(found, [expected, path]);
    });
  }

  for (const [name, expected] of [
    ["init", "init is the end of 2 names: kit.Oven.init,kit.Tray.init"],
    ["jam", "the project's root module has no member named jam: "],
    ["far.x", "the dependency far is not fetched. Run zig build --fetch: "],
    ["src/root.zig:99", "src/root.zig:99 is not a line of the file: "],
  ]) {
    it(`says why it does not find ${name}`, async () =>
      assert.equal(
        await ask(name, ({ miss, suggestions }) => `${miss}: ${suggestions()}`),
        expected,
      ));
  }

  for (const [name, pattern] of [
    ["Tray", /retries: u8 = 3 \/\/ 0 tries for ever.*wait: Span = \.\{ \.\.\. \}/s],
    ["Tray.wait", /^wait: Span = \.\{\n {4}\.rising.*\.seconds = 2000 \},\n\}/s],
    ["Event", /fn matches\(\) bool/],
    ["Reading", /It is returned by kit\.Oven\.read\./],
    ["kit", /^@import\("kit"\)/],
    ["stack", /Private names above\nconst Level = u3/],
    ["Oven", /^(?!.*jam)/s],
  ] as const) {
    it(`shows ${name}`, async () =>
      assert.match(
        await ask(name, ({ meanings }) => showText(meanings, BARE_STYLE, String)),
        pattern,
      ));
  }
});
