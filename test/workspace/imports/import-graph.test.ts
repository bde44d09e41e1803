import assert from "node:assert/strict";
import { join } from "node:path";
import { importsIn } from "../../../server/src/workspace/imports/import-graph";
import { memoryWorkspace, PROJECT } from "../../support/memory-file-system";

const at = (path) => join(PROJECT, path);

describe("the files of a project", () => {
  it("are imported by code, and not by a comment or a string", () => {
    const text = [
      'const a = f("http://", @import("a.zig"), @import("std"));',
      '// const b = "x" ++ @import("b.zig");',
      'const c = \\\\ @import("c.zig")',
      '; const d = @import( "d.zig"); const e = @import("a.zig");',
    ];
    assert.deepEqual(importsIn(text.join("\n")), ["a.zig", "std", "d.zig"]);
  });

  it("have a root by convention where build.zig names none", async () => {
    const workspace = memoryWorkspace({ "build.zig": "", "src/lib.zig": "", "src/x/y.zig": "" });
    const roots = await workspace.answer(() => workspace.modules.modulesOf(at("src/x/y.zig")));
    assert.deepEqual(roots, [{ name: "", path: at("src/lib.zig"), isArtifact: true }]);
  });

  it("are told from those that Zig has fetched", () => {
    const variables = { ZIG_LOCAL_PKG_DIR: "deps", ZIG_GLOBAL_CACHE_DIR: at("store") };
    const { modules } = memoryWorkspace({}, {}, variables);
    for (const path of ["zig-pkg/a/b.zig", "deps/a/b.zig", "store/p/a/b.zig", "c/zig/p/a/b.zig"])
      assert.ok(modules.isFetched(at(path)), path);
    for (const path of ["src/p/a.zig", "vendor/a/b.zig", "store/a.zig"])
      assert.ok(!modules.isFetched(at(path)), path);
  });
});
