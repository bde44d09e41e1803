import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  cpSync,
  linkSync,
  mkdtempSync,
  rmSync,
  writeFileSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stageFile } from "../../server/src/cli/replace-file";
import { commandScript, folderWith, runCommand } from "../support/run-command";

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

  it("leaves a read-only file, and reports what is still wrong in it", () => {
    const cwd = folderWith({ "a.zig": broken });
    chmodSync(join(cwd, "a.zig"), 0o444);
    const { status, stdout, stderr } = runCommand(["check", "--fix"], { cwd });
    assert.equal(status, 3);
    assert.match(stderr, /cannot write a\.zig: it is read-only/);
    assert.match(stdout, /2 errors/);
    assert.equal(readFileSync(join(cwd, "a.zig"), "utf8"), broken);
  });

  it("keeps a finding whose fix might comment out code", () => {
    const text = "/** The layout.\nwidth: u8,\nheight: u8,\n// As in src/*/\n";
    const cwd = folderWith({ "a.zig": text });
    const { status, stdout } = runCommand(["check", "--fix"], { cwd });
    assert.equal(status, 1);
    assert.match(stdout, /block-comment[^]*Checked 1 file: 1 error\.\n$/);
    assert.equal(readFileSync(join(cwd, "a.zig"), "utf8"), text);
  });

  it("keeps hard links together", () => {
    const cwd = folderWith({ "a.zig": broken });
    const twin = join(folderWith(), "twin.zig");
    linkSync(join(cwd, "a.zig"), twin);
    assert.equal(runCommand(["check", "--fix"], { cwd }).status, 0);
    assert.equal(readFileSync(twin, "utf8"), fixed);
    assert.equal(statSync(twin).nlink, 2);
    assert.deepEqual(readdirSync(cwd), ["a.zig"]);
  });

  it("keeps a save that lands after the read", () => {
    const cwd = folderWith({ "a.zig": broken });
    const path = join(cwd, "a.zig");
    const staged = stageFile(path, fixed, Buffer.from(broken));
    writeFileSync(path, "const saved = 1;\n");
    assert.throws(() => staged.commit(), /changed after it was read/);
    assert.equal(readFileSync(path, "utf8"), "const saved = 1;\n");
    assert.deepEqual(readdirSync(cwd), ["a.zig"]);
  });

  it("keeps the owner and group of a file that another member of the group fixes", function () {
    if (process.getuid?.() !== 0) this.skip();
    const [owner, fixer, group] = [60001, 60002, 60003];
    const cwd = mkdtempSync(join(tmpdir(), "zig-doc-lsp-shared-"));
    try {
      const path = join(cwd, "a.zig");
      cpSync(join(commandScript, ".."), join(cwd, "dist"), { recursive: true });
      writeFileSync(path, broken);
      chmodSync(cwd, 0o777);
      chownSync(path, owner, group);
      chmodSync(path, 0o660);
      const asFixer = `process.setgroups([${group}]); process.setgid(${fixer}); process.setuid(${fixer});
        process.argv.splice(1, 0, "zig-doc-lsp"); require("./dist/zig-doc-lsp.js");`;
      const args = ["-e", asFixer, "check", "--fix", "--no-lints", "a.zig"];
      assert.equal(spawnSync(process.execPath, args, { cwd, env: {} }).status, 0);
      const { uid, gid, mode } = statSync(path);
      assert.deepEqual([uid, gid, mode & 0o777], [owner, group, 0o660]);
      assert.equal(readFileSync(path, "utf8"), fixed);
    } finally {
      rmSync(cwd, { recursive: true });
    }
  });

  it("filters standard input, and reports on standard error", () => {
    const stderr = "Checked 1 file and fixed 1: no problems.\n";
    const result = runCommand(["check", "--fix", "-"], { input: broken, cwd: folderWith() });
    assert.deepEqual(result, { status: 0, stdout: fixed, stderr });
  });
});
