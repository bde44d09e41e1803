import assert from "node:assert/strict";
import { join } from "node:path";
import { folderWith, runCommand } from "../support/run-command";

describe("what doc starts from", () => {
  const cwd = folderWith({
    "build.zig":
      'pub fn build(b: *std.Build) void { _ = b.addModule("kit", .{ .root_source_file = b.path("src/lib.zig") }); }',
    "src/lib.zig": "/// Turns.\npub fn turn() void {}\n",
  });

  it("is the exported modules, for --follow without a path", () => {
    assert.match(runCommand(["doc", "--follow"], { cwd }).stdout, /^# kit\n.*Turns/ms);
    const { status, stderr } = runCommand(["doc", "--follow"], { cwd: folderWith() });
    assert.equal(status, 4);
    assert.match(stderr, /in "\."\. Name the module's root file/);
  });

  it("may be a pattern", () => {
    assert.match(runCommand(["doc", join("src", "*.zig")], { cwd }).stdout, /Turns/);
  });
});
