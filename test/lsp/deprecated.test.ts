import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith, runCommand } from "../support/run-command";
import { applied, range, servers } from "./support";

const IMPORT = 'const std = @import("std");\n';
const files = {
  "lib/std/std.zig":
    'pub const mem = @import("mem.zig");\n/// Deprecated: use `mem.find`.\npub fn search() void {}\n',
  "lib/std/mem.zig": `/// Deprecated in favor of \`find\`.
pub const lastIndexOf = findLast;
pub fn find() void {}
pub fn findLast() void {}
const user = lastIndexOf();
`,
  "a.zig": `${IMPORT}const a = std.mem.lastIndexOf();\nconst b = std.search();\n`,
  "b.zig": `${IMPORT}fn f() void {\n    const last = std.mem.lastIndexOf;\n    last();\n}\n`,
  "c.zig": `${IMPORT}// zig-doc-lsp: ignore deprecated\nconst c = std.mem.lastIndexOf();\nfn lastIndexOf() void {}\n`,
  "zig-pkg/d/d.zig": `${IMPORT}const d = std.mem.lastIndexOf();\n`,
};

describe("an upgrade from deprecated names", () => {
  const start = servers();
  const folder = folderWith(files);

  it("has one fix for all the project's uses, which leaves those of an alias to the alias", async () => {
    const client = await start({ folders: [folder], initializationOptions: { zigLibPath: "lib" } });
    const [a, b] = ["a.zig", "b.zig"].map((name) => uriOf(join(folder, name)));
    client.open(a, files["a.zig"]);
    const [one, all, ...others] = await client.request("textDocument/codeAction", {
      textDocument: { uri: a },
      range: range(1, 20),
      context: { diagnostics: [], only: ["quickfix"] },
    });
    assert.deepEqual(
      [one.title, all.title, others[0].title],
      [
        "Replace with `findLast`",
        "Replace all 2 uses of `lastIndexOf` in 2 files",
        "Ignore deprecated here",
      ],
    );
    assert.deepEqual(Object.keys(all.edit.changes), [a, b]);
    for (const [uri, text] of [
      [a, files["a.zig"]],
      [b, files["b.zig"]],
    ])
      assert.equal(applied(text, all.edit.changes[uri]), text.replace("lastIndexOf", "findLast"));
  });

  it("leaves a dependency's file that a link in the project leads to", async function () {
    if (process.platform === "win32") this.skip();
    const top = folderWith(files);
    symlinkSync("zig-pkg/d/d.zig", join(top, "linked.zig"));
    const client = await start({ folders: [top], initializationOptions: { zigLibPath: "lib" } });
    const [a, b] = ["a.zig", "b.zig"].map((name) => uriOf(join(top, name)));
    client.open(a, files["a.zig"]);
    const [, all] = await client.request("textDocument/codeAction", {
      textDocument: { uri: a },
      range: range(1, 20),
      context: { diagnostics: [], only: ["quickfix"] },
    });
    assert.deepEqual(Object.keys(all.edit.changes), [a, b]);
  });

  it("is not begun for a project that names another release, and one note says how to", () => {
    const old = { "old/.zig-version": "0.15.2", "older/.zigversion": "0.14.1" };
    const uses = { "old/a.zig": files["a.zig"], "older/a.zig": files["a.zig"] };
    const cwd = folderWith({ ...files, ...old, ...uses, "lib/std/Io/Dir.zig": "" });
    const { stdout, stderr } = runCommand(
      ["check", "--hints", "--zig-lib-dir", "lib", "old", "older"],
      { cwd },
    );
    assert.match(stdout, /no problems/);
    assert.match(
      stderr,
      /^[^\n]*old.\.zig-version names Zig 0\.15.*for Zig 0\.16, name that release there[^\n]*\n$/,
    );
  });

  it("is told in JSON what the fix would write, whatever the docs say", () => {
    const args = ["check", "--hints", "--format", "json", "--zig-lib-dir", "lib", "a.zig"];
    const found = JSON.parse(runCommand(args, { cwd: folder }).stdout);
    assert.deepEqual(
      found.map(({ message, replacement }) => [message, replacement]),
      [
        ["`lastIndexOf` is deprecated in favor of `findLast`", "findLast"],
        ["`search` is deprecated: use `mem.find`", "mem.find"],
      ],
    );
  });
});
