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
    for (const version of [
      "0.9.1",
      "0.15.1",
      "0.15.2",
      "0.16.0",
      "0.16.0-dev.7+abc",
      "0.17.0-dev.1+def",
    ]) {
      mkdirSync(folderOf(version), { recursive: true });
      writeFileSync(zig(version), "", { mode: 0o755 });
    }
    mkdirSync(folderOf("0.17.0")); // Still downloading.
  });
  afterEach(() => rmSync(storage, { recursive: true }));

  it("is the newest tagged release", () => assert.equal(find(), zig("0.16.0")));
  it("yields to PATH", () => assert.equal(find({ searchPath: folderOf("0.9.1") }), undefined));
  it("may be absent", () => assert.equal(find({ storage: join(storage, "none") }), undefined));

  it("is asked for by .zigversion, then by the manifest, then by the setting", () => {
    const query = { version: "0.16.0-dev.7+abc", searchPath: folderOf("0.9.1") };
    assert.equal(find(query), zig("0.16.0-dev.7+abc"));
    writeFileSync(join(storage, "build.zig.zon"), '.{\n    .minimum_zig_version = "0.15.1",\n}');
    assert.equal(find(query), zig("0.15.2"), "a minimum means its newest patch");
    writeFileSync(join(storage, ".zigversion"), "master\n");
    assert.equal(find(query), zig("0.15.2"), "what is no version is passed over");
    writeFileSync(join(storage, ".zigversion"), "0.15.1\n");
    assert.equal(find(query), zig("0.15.1"));
  });
});
