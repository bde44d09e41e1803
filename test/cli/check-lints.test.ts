import assert from "node:assert/strict";
import { folderWith, runCommand } from "../support/run-command";

const stale = "const S = struct {};\n/// See `S.gone`.\nconst a = 1;\n///\nconst b = 1;\n";
const usesStd = 'const std = @import("std");\n/// See `std.gone`.\nconst a = 1;\n';

function check(files: Record<string, string>, ...args: string[]) {
  const cwd = folderWith(files);
  const { status, stdout, stderr } = runCommand(["check", "--format=json", ...args], { cwd });
  const found = JSON.parse(stdout).map((it) => `${it.file}:${it.line} ${it.severity} ${it.code}`);
  return { status, found, stderr };
}

describe("the lints in check", () => {
  const warning = "a.zig:2 warning broken-reference";
  for (const [args, status, found] of [
    [[], 0, [warning]],
    [["--deny-warnings"], 1, [warning]],
    [["--hints"], 0, [warning, "a.zig:4 hint empty"]],
    [["--no-lints", "--deny-warnings"], 0, []],
  ] as const) {
    it(`give ${found.length} and exit with ${status} on [${args}]`, () => {
      assert.deepEqual(check({ "a.zig": stale }, ...args), { status, found, stderr: "" });
    });
  }

  it("follow the project file, which cannot exclude a path that is named", () => {
    const config = '{ "rules": { "broken-reference": "error" }, "exclude": ["gen"] }';
    const files = { "zig-doc-lsp.json": config, "a.zig": stale, "gen/b.zig": stale };
    assert.deepEqual(check(files).found, ["a.zig:2 error broken-reference"]);
    assert.match(check(files, "gen").found.join(), /^gen.b\.zig:2 error broken-reference$/);
  });

  it("report a bad project file once", () => {
    const config = '{\n  "rules": { "emty": "off" }\n}';
    const { status, found } = check({ "zig-doc-lsp.json": config, "a.zig": "", "b.zig": "" });
    assert.deepEqual([status, found], [1, ["zig-doc-lsp.json:2 error invalid-config"]]);
  });

  it("look into the std that they are given, and say once if they have none", () => {
    const files = { "a.zig": usesStd, "b.zig": usesStd };
    const lib = folderWith({ "std/std.zig": "pub const value = 1;\n" });
    assert.equal(check(files, "--zig-lib-dir", lib).found.length, 2);
    const { status, found, stderr } = check(files);
    assert.deepEqual([status, found], [0, []]);
    assert.match(stderr, /^zig-doc-lsp: references into std were not checked.*--zig-lib-dir.*\n$/);
  });
});
