import assert from "node:assert/strict";
import { join } from "node:path";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

describe("Zig releases", () => {
  const main = join(PROJECT, "app/src/main.zig");
  const minimum = (version) => ({
    "app/build.zig.zon": `.{\n  .minimum_zig_version = "${version}",\n}`,
  });
  const modulesWith = (files, landmark = "Io/Dir.zig", lib = "lib") =>
    memoryWorkspace(
      { [`${lib}/std/std.zig`]: "", [`${lib}/std/${landmark}`]: "", ...files },
      { zigLibPath: join(PROJECT, lib) },
    ).modules;

  it("of a std are told from its files, and from a folder name that agrees with them", () => {
    const versionOf = (...args) => modulesWith({}, ...args).stdReleaseFor(main)?.version;
    assert.equal(versionOf("Io/Writer.zig"), "0.15.2");
    assert.equal(versionOf("Io/Writer.zig", "zig-linux-0.15.1/lib"), "0.15.1");
    assert.equal(versionOf("Io/Writer.zig", "editor-1.2.3/lib"), "0.15.2");
    assert.equal(versionOf("other.zig"), undefined);
  });

  it("differ only by the minor version", () => {
    for (const version of ["0.16.0", "0.16.1", "0.16.0-dev.12+abc"]) {
      assert.equal(modulesWith(minimum(version)).releaseMismatchFor(main), undefined);
    }
    const { std, project, source, note } = modulesWith(minimum("0.14.1")).releaseMismatchFor(main);
    assert.deepEqual([std, project, source], ["0.16", "0.14", "minimum_zig_version"]);
    assert.match(note, /names Zig 0\.14, but the std in use is of 0\.16/);
  });

  it("are named by .zigversion before the manifest, and not by a comment", () => {
    const pinned = modulesWith({ ...minimum("0.16.0"), ".zigversion": "\ufeff0.15.1\r\n" });
    assert.equal(pinned.releaseMismatchFor(main).source, ".zigversion");
    const commented = { "app/build.zig.zon": '.{\n  // .minimum_zig_version = "0.11.0",\n}' };
    assert.equal(modulesWith(commented).releaseMismatchFor(main), undefined);
  });

  it("do not differ if the std may be newer than any that we know", () => {
    assert.equal(modulesWith(minimum("0.19.0"), "lang.zig").releaseMismatchFor(main), undefined);
    assert.equal(modulesWith(minimum("0.16.0"), "lang.zig").releaseMismatchFor(main).std, "0.17");
  });
});
