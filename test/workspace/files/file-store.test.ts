import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Workspace } from "../../../server/src/workspace/workspace";
import { folderWith } from "../../support/run-command";

(process.platform === "win32" ? describe.skip : describe)("what is no regular file", () => {
  it("is no import, build script or project file", async () => {
    const folder = folderWith({ "main.zig": "", "folder.zig/a.zig": "" });
    const at = (name) => join(folder, name);
    execFileSync("mkfifo", ["pipe.zig", "build.zig", "zig-doc-lsp.json"].map(at));
    symlinkSync("/dev/zero", at("device.zig"));
    symlinkSync("loop.zig", at("loop.zig"));
    const workspace = new Workspace();
    await workspace.answer(() => {
      const main = workspace.files.get(at("main.zig"));
      for (const name of ["pipe.zig", "device.zig", "loop.zig", "folder.zig", "\0.zig", "named"]) {
        assert.equal(workspace.importOf(main, name), undefined, name);
      }
      assert.deepEqual(workspace.configFor(main.path).problems, []);
    });
  });
});
