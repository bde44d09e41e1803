import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { Workspace } from "../../server/src/workspace/workspace";
import { compareOutputs } from "../support/one-publication";
import { folderWith } from "../support/run-command";
import { zigLibDir } from "./support/zig";

describe("the publication of a library that comes with Zig", () => {
  it("is the same in every output", async () => {
    const folder = folderWith({
      "build.zig": `pub fn build(b: *@import("std").Build) void {
    _ = b.addModule("markdown", .{ .root_source_file = b.path("src/markdown.zig") });
}`,
    });
    cpSync(join(zigLibDir, "docs/wasm"), join(folder, "src"), { recursive: true });
    const workspace = new Workspace({ settingsFor: () => ({ zigLibPath: zigLibDir }) });
    const { faults, paths } = await compareOutputs(workspace, folder);
    assert.ok(paths.length > 20);
    assert.deepEqual(faults, []);
  });
});
