import assert from "node:assert/strict";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { resolvePathSetting, resolveProgramSetting } from "../../client/src/setting-paths";

const folder = resolve("/projects/$& a");
const trusted = { folder, isTrusted: true };
const untrusted = { folder, isTrusted: false };
const intoFolder = ["bin/zig", "./bin/zig", "${workspaceFolder}/bin/zig"];

describe("paths in settings", () => {
  it("start at a trusted folder", () => {
    for (const value of intoFolder)
      assert.equal(resolveProgramSetting(value, trusted), join(folder, "bin/zig"));
  });

  it("never start at an untrusted or absent folder", () => {
    for (const context of [untrusted, { folder: undefined, isTrusted: true }]) {
      for (const value of intoFolder)
        assert.equal(resolveProgramSetting(value, context), undefined);
    }
  });

  it("may start at home or at a variable, with or without trust", () => {
    assert.equal(resolvePathSetting("~/zig", untrusted), join(homedir(), "zig"));
    assert.equal(resolvePathSetting("${userHome}${/}zig", untrusted), join(homedir(), "zig"));
    assert.equal(
      resolvePathSetting("~/${env:ZIG_DOC_LSP_UNSET}zig", trusted),
      join(homedir(), "zig"),
    );
  });

  it("leave a bare program name for PATH, but not a bare folder name", () => {
    assert.equal(resolveProgramSetting("zig-0.16", untrusted), "zig-0.16");
    assert.equal(resolvePathSetting("lib", trusted), join(folder, "lib"));
  });

  it("are unset when empty or of the wrong type", () => {
    for (const value of ["", " ", null, 3, {}])
      assert.equal(resolveProgramSetting(value, trusted), undefined);
  });
});
