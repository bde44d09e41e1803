import assert from "node:assert/strict";
import { successorInStd } from "../../server/src/workspace/imports/std-renames";

describe("the renames of std", () => {
  it("lead from an old path, and from a member of what has moved", () => {
    assert.deepEqual(successorInStd("std.mem.trimLeft"), {
      path: "std.mem.trimStart",
      isRename: true,
    });
    assert.equal(successorInStd("std.fs.File.stat")?.path, "std.Io.File.stat");
    assert.equal(successorInStd("std.fs.Dir.makePath")?.path, "std.Io.Dir.createDirPath");
  });

  it("tell what only does the job now", () => {
    assert.deepEqual(successorInStd("std.time.sleep"), { path: "std.Io.sleep", isRename: false });
  });

  it("know nothing of other names", () => {
    for (const path of ["std.mem.trim", "std.iox", "std", ""])
      assert.equal(successorInStd(path), undefined);
  });
});
