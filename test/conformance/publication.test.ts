import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { Workspace } from "../../server/src/workspace/workspace";
import { compareOutputs } from "../support/one-publication";
import { folderWith } from "../support/run-command";
import { zigLibDir } from "./support/zig";

describe("the publication of a library that comes with Zig", () => {
  for (const [name, source, root] of [
    ["aro", "compiler/aro", "aro.zig"],
    ["markdown", "docs/wasm", "markdown.zig"],
  ]) {
    it(`is the same in every output: ${name}`, async () => {
      const folder = folderWith({
        "build.zig": `pub fn build(b: *@import("std").Build) void {
    _ = b.addModule("${name}", .{ .root_source_file = b.path("src/${root}") });
}`,
      });
      cpSync(join(zigLibDir, source), join(folder, "src"), { recursive: true });
      const workspace = new Workspace({ settingsFor: () => ({ zigLibPath: zigLibDir }) });
      const { faults, paths } = await compareOutputs(workspace, folder);
      assert.ok(paths.length > 20);
      assert.deepEqual(faults, []);
    });
  }
});
