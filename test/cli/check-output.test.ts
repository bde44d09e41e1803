import assert from "node:assert/strict";
import { join } from "node:path";
import { excerptOf } from "../../server/src/cli/check/excerpt";
import { folderWith, runCommand } from "../support/run-command";

const trailing = "const S = struct {\n    x: u8, /// Across.\n};\n";
const check = (input: string | Uint8Array, ...args: string[]) =>
  runCommand(["check", ...args, "-"], { input, cwd: folderWith() });

describe("what check prints", () => {
  it("gives the place, the line, a caret and a summary", () => {
    const { status, stdout } = check(trailing);
    const [head, ...rest] = stdout.split("\n");
    assert.equal(status, 1);
    assert.match(head, /^<stdin>:2:12: error: same line documentation comment.* \[same-line\]$/);
    assert.deepEqual(rest, [
      "    x: u8, /// Across.",
      "           ^~~~~~~~~~~",
      "Checked 1 file: 1 error. --fix mends 1.",
      "",
    ]);
  });

  it("says so when all is well", () => {
    const stdout = "Checked 1 file: no problems.\n";
    assert.deepEqual(check("/// Fine.\nconst a = 1;"), { status: 0, stdout, stderr: "" });
    assert.equal(check("", "--format", "json").stdout, "[]\n");
  });

  it("gives the same JSON however the file was saved", () => {
    const place = { line: 2, column: 12, endLine: 2, endColumn: 23 };
    for (const saved of [trailing, `\ufeff${trailing}`, trailing.replaceAll("\n", "\r\n").trim()]) {
      const [{ message, ...rest }, ...others] = JSON.parse(check(saved, "--format=json").stdout);
      assert.deepEqual(rest, { file: "<stdin>", ...place, severity: "error", code: "same-line" });
      assert.match(message, /^same line/);
      assert.deepEqual(others, []);
    }
  });

  it("does not count a byte order mark as a column", () => {
    assert.match(check("\ufeff/// Lost.").stdout, /^<stdin>:1:1: .*\n\/\/\/ Lost\.\n\^~{8}\n/);
  });

  it("writes annotations whose paths start at the repository", () => {
    const root = folderWith({ "lib/a,b.zig": trailing });
    const options = { cwd: join(root, "lib"), env: { GITHUB_WORKSPACE: root } };
    assert.match(
      runCommand(["check", "--format", "github"], options).stdout,
      /^::error file=lib\/a%2Cb\.zig,line=2,endLine=2,col=12,endColumn=22,title=same-line::same line.* \(lib\/a,b\.zig:2:12\)\n/,
    );
  });

  it("starts GitHub's paths at the repository, wherever it is checked out", () => {
    const lost = "/// Lost.\n";
    const root = folderWith({
      "checkout/.git/HEAD": "",
      "checkout/src/a.zig": lost,
      "checkout/src/sub/.git": "gitdir: ../../.git/modules/sub",
      "checkout/src/sub/b.zig": lost,
    });
    for (const cwd of [root, join(root, "checkout/src")]) {
      const { stdout } = runCommand(["check", "--format=github"], {
        cwd,
        env: { GITHUB_WORKSPACE: root },
      });
      assert.deepEqual(stdout.match(/(?<=file=)[^,]+/g), ["src/a.zig", "src/sub/b.zig"]);
    }
  });

  it("lets no name or comment steer a terminal or forge a workflow command", function () {
    if (process.platform === "win32") this.skip();
    const name = "a\n::stop-commands::x\x1b[2J\u009b%0A.zig";
    const cwd = folderWith({
      [name]: "/// \x1b]0;title\x07 \u009b2J \u202e\r::error::forged\n",
      [`b ##[error]${name}`]: Buffer.from([0xff, 0xfe]),
    });
    for (const format of ["text", "json", "github"]) {
      const { stdout, stderr } = runCommand(["check", "--format", format], { cwd });
      assert.doesNotMatch((stdout + stderr).replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
      if (format === "json") assert.equal(JSON.parse(stdout)[0].file, name);
      if (format !== "github") continue;
      assert.doesNotMatch(stdout + stderr, /^\s*::(?!error file=a%0A%3A%3Astop)|^(?!::).*##\[/m);
    }
  });
});

describe("the caret", () => {
  for (const [before, cells] of [
    ["\t\t", 8],
    ["日本語 ", 7],
    ["e\u0301 ", 2],
    ["👨‍👩‍👧 🇳🇴 ❤️", 8],
    ["\x1b", 4],
  ] as const) {
    it(`stands ${cells} cells in after ${JSON.stringify(before)}`, () => {
      const { marks } = excerptOf(`a\n${before}/// 語\nb`, { start: 2 + before.length, end: 99 });
      assert.equal(marks, `${" ".repeat(cells)}^~~~~~`);
    });
  }

  it("stays under its place in a line that is cut", () => {
    const text = `${"a".repeat(5000)}///${"b".repeat(5000)}`;
    const { line, marks } = excerptOf(text, { start: 5000, end: 5003 });
    assert.match(line, /^…a{120}\/{3}b{117}…$/);
    assert.equal(marks, `${" ".repeat(121)}^~~`);
  });
});
