import assert from "node:assert/strict";
import { join } from "node:path";
import { folderWith, runCommand } from "../support/run-command";

const cwd = folderWith({
  "build.zig": `pub fn build(b: *std.Build) void {
    _ = b.addModule("kit", .{ .root_source_file = b.path("src/root.zig") });
}`,
  "build.zig.zon": '.{ .dependencies = .{ .far = .{ .path = "zig-pkg/far" } } }',
  "zig-pkg/far/build.zig":
    'pub fn build(b: *std.Build) void { _ = b.addModule("far", .{ .root_source_file = b.path("far.zig") }); }',
  "zig-pkg/far/far.zig": "/// Turns a motor from afar.\npub fn steer() void {}\n",
  "src/root.zig": `pub const Motor = @import("parts/motor.zig").Motor;
/// Deprecated: use \`Motor\`.
pub const Engine = Motor;
pub const parts = struct {};
`,
  "src/parts/motor.zig": `/// Turns a shaft.
pub const Motor = struct {
    /// Revolutions in a minute.
    speed: u32,
    /// Stops the shaft from turning.
    pub fn halt() void {}
    fn hidden() void {}
};
`,
  "src/tool.zig": "/// Stops everything.\npub fn haltAll() void {}\n",
  "zig-out/std/std.zig": 'pub const process = @import("process.zig");\n',
  "zig-out/std/process.zig": "/// Ends the program.\npub fn halt() void {}\n",
});
const run = (...args) => runCommand(args, { cwd, env: { ZIG_LIB_DIR: join(cwd, "zig-out") } });
const names = (...words) =>
  JSON.parse(run("search", "-f", "json", ...words).stdout).map(({ name }) => name);

describe("search", () => {
  it("finds public paths by name: the project's, std's, and those that only start so", () => {
    assert.deepEqual(names("halt"), ["kit.Motor.halt", "std.process.halt", "src/tool.zig:haltAll"]);
    assert.deepEqual(names("proc.hal"), ["std.process.halt"]);
    assert.deepEqual(names("halt", "--limit", "1"), ["kit.Motor.halt"]);
  });

  it("finds words of the docs, in any form, also of fields and dependencies", () => {
    assert.equal(names("stop", "turn", "shaft")[0], "kit.Motor.halt");
    assert.deepEqual(names("revolution"), ["kit.Motor.speed"]);
    assert.deepEqual(names("afar"), ["far.steer"]);
  });

  it("puts a deprecated name after its replacement", () => {
    const found = names("turns", "shaft");
    assert.ok(found.indexOf("kit.Motor") < found.indexOf("kit.Engine"), found.join());
  });

  it("prints the kind, the summary and, in JSON, the place", () => {
    assert.equal(
      run("search", "speed").stdout,
      "kit.Motor.speed (field)\n    Revolutions in a minute.\n",
    );
    const [{ location }] = JSON.parse(run("search", "speed", "-f", "json").stdout);
    assert.deepEqual(location, { path: "src/parts/motor.zig", line: 4, column: 5 });
  });

  it("says so if nothing is found, or std is missing", () => {
    assert.deepEqual(run("search", "hidden"), {
      status: 1,
      stdout: "",
      stderr: "zig-doc-lsp: nothing was found for hidden\n",
    });
    const { status, stderr } = runCommand(["search", "halt"], { cwd });
    assert.equal(status, 0);
    assert.match(stderr, /std was not searched/);
    assert.equal(run("search", "halt", "--limit", "0").status, 4);
  });

  it("tells `show` where a name has moved to", () => {
    assert.match(run("show", "kit.parts.Motor").stderr, /Did you mean kit\.Motor\?/);
  });
});
