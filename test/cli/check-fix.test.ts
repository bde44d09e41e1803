import assert from "node:assert/strict";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith, runCommand } from "../support/run-command";

const broken = "\ufeffconst S = struct {\r\n\tx: u8, /// Across.\r\n};\n/// Checks.\r\ntest {}";
const fixed = "\ufeffconst S = struct {\r\n\t/// Across.\r\n\tx: u8,\r\n};\n// Checks.\r\ntest {}";

describe("check --fix", () => {
  it("keeps the mark, line ends, permissions and symlink, and is done after one run", () => {
    const real = join(folderWith({ "real.zig": broken }), "real.zig");
    const cwd = folderWith();
    chmodSync(real, 0o751);
    const { mode } = statSync(real);
    symlinkSync(real, join(cwd, "link.zig"));

    const first = runCommand(["check", "--fix"], { cwd });
    assert.deepEqual(
      [first.status, first.stdout],
      [0, "Checked 1 file and fixed 1: no problems.\n"],
    );
    assert.equal(readFileSync(real, "utf8"), fixed);
    assert.equal(statSync(real).mode, mode);
    assert.ok(lstatSync(join(cwd, "link.zig")).isSymbolicLink());
    assert.deepEqual(readdirSync(join(real, "..")), ["real.zig"]);

    const { ino } = statSync(real);
    assert.equal(runCommand(["check", "--fix"], { cwd }).stdout, "Checked 1 file: no problems.\n");
    assert.equal(statSync(real).ino, ino);
  });

  it("keeps bytes that are not UTF-8, beside those that are", () => {
    const odd = Buffer.concat([
      Buffer.from("é😀\ufffd"),
      Buffer.from([0xe9, 0xf0, 0x9f, 0x20, 0xed, 0xb2, 0x80]),
    ]);
    const around = (before, after) => Buffer.concat([Buffer.from(before), odd, Buffer.from(after)]);
    const cwd = folderWith({ "a.zig": around("x: u8, /// ", ".\n") });
    assert.equal(runCommand(["check", "--fix"], { cwd }).status, 0);
    assert.deepEqual(readFileSync(join(cwd, "a.zig")), around("/// ", ".\nx: u8,\n"));
  });

  it("never rewrites UTF-16", () => {
    const bytes = Buffer.from(broken, "utf16le");
    const cwd = folderWith({ "wide.zig": bytes });
    assert.equal(runCommand(["check", "--fix"], { cwd }).status, 3);
    assert.deepEqual(readFileSync(join(cwd, "wide.zig")), bytes);
  });

  it("leaves a read-only file, and reports what is still wrong in it", function () {
    if (process.getuid?.() === 0) this.skip();
    const cwd = folderWith({ "a.zig": broken });
    chmodSync(join(cwd, "a.zig"), 0o444);
    const { status, stdout, stderr } = runCommand(["check", "--fix"], { cwd });
    assert.equal(status, 3);
    assert.match(stderr, /cannot write a\.zig: (permission denied|operation not permitted)/);
    assert.match(stdout, /2 errors/);
    assert.equal(readFileSync(join(cwd, "a.zig"), "utf8"), broken);
  });

  it("filters standard input, and reports on standard error", () => {
    const stderr = "Checked 1 file and fixed 1: no problems.\n";
    const result = runCommand(["check", "--fix", "-"], { input: broken, cwd: folderWith() });
    assert.deepEqual(result, { status: 0, stdout: fixed, stderr });
  });
});
