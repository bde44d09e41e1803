import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findInstalledZig } from "../../client/src/installed-zig";

describe("the Zig that the official extension installed", () => {
  const program = process.platform === "win32" ? "zig.exe" : "zig";
  let storage: string;
  const folderOf = (version: string) => join(storage, "zig", `x86_64-linux-${version}`);
  const zig = (version: string) => join(folderOf(version), program);
  const find = (query = {}) =>
    findInstalledZig({ storage, folder: storage, version: undefined, searchPath: "", ...query });

  beforeEach(() => {
    storage = mkdtempSync(join(tmpdir(), "installed-zig-"));
    for (const version of ["0.9.1", "0.15.2", "0.16.0", "0.16.0-dev.7+abc"]) {
      mkdirSync(folderOf(version), { recursive: true });
      writeFileSync(zig(version), "");
    }
    mkdirSync(folderOf("0.17.0")); // Still downloading.
  });
  afterEach(() => rmSync(storage, { recursive: true }));

  it("is the newest", () => assert.equal(find(), zig("0.16.0")));
  it("yields to PATH", () => assert.equal(find({ searchPath: folderOf("0.9.1") }), undefined));
  it("may be absent", () => assert.equal(find({ storage: join(storage, "none") }), undefined));

  it("is the one that the setting, .zigversion or the manifest asks for", () => {
    writeFileSync(join(storage, "build.zig.zon"), '.{\n    .minimum_zig_version = "0.15.1",\n}');
    assert.equal(find({ searchPath: folderOf("0.9.1") }), zig("0.15.2"));
    writeFileSync(join(storage, ".zigversion"), "0.9.1\n");
    assert.equal(find(), zig("0.9.1"));
    assert.equal(find({ version: "0.16.0-dev.7+abc" }), zig("0.16.0-dev.7+abc"));
  });
});
