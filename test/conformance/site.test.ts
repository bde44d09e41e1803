import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { faultsIn, filesIn } from "../generate/html/support";
import { commandScript, folderWith } from "../support/run-command";
import { zigExecutable, zigLibDir } from "./support/zig";

describe("the site", function () {
  this.timeout(600_000);

  it("of std has no dead link, and no two files that differ only in case", () => {
    const site = folderWith();
    const args = ["doc", "-f", "html", join(zigLibDir, "std/std.zig"), "-o", site];
    execFileSync(process.execPath, [commandScript, ...args]);
    const files = filesIn(site);
    assert.equal(new Set(files.map((name) => name.toLowerCase())).size, files.length);
    assert.deepEqual(faultsIn(site), []);
    assert.match(readFileSync(join(site, "std.ArrayList.html"), "utf8"), /id="append"/);
  });

  it("is made by the example's `zig build docs`", function () {
    if (process.platform === "win32") this.skip();
    const [project, bin] = [folderWith(), folderWith()];
    cpSync(join(__dirname, "../../examples"), project, { recursive: true });
    const starter = `#!/bin/sh\nexec "${process.execPath}" "${commandScript}" "$@"\n`;
    writeFileSync(join(bin, "zig-doc-lsp"), starter, { mode: 0o755 });
    const env = {
      ...process.env,
      PATH: bin + delimiter + process.env.PATH,
      ZIG_LIB_DIR: zigLibDir,
    };
    execFileSync(zigExecutable, ["build", "docs"], { cwd: project, env });
    const site = join(project, "zig-out/docs");
    assert.match(readFileSync(join(site, "rolling.Window.html"), "utf8"), /id="push"/);
    assert.deepEqual(faultsIn(site), []);
  });
});
