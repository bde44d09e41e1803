import assert from "node:assert/strict";
import {
  chmodSync,
  chownSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/run-command";
import { worksOn } from "./support/everywhere";
import { commandLine, linux, root, run } from "./support/platforms";

for (const platform of ["20.0", "20.19", "22", "24"].map(linux)) {
  describe(`the installed package, under ${platform.name}`, () => worksOn(platform));
}

describe("too old a Node", () => {
  it("is named by the command", () => {
    const old = linux("18");
    const { status, stderr } = run(old, commandLine(old, "--version"), root);
    assert.deepEqual(
      [status, stderr],
      [70, "zig-doc-lsp needs Node 20 or later, and this is 18.20.8.\n"],
    );
  });

  it("is named by the build", () => {
    const old = linux("20.0");
    const { status, stderr } = run(old, [...old.node, "scripts/require-node.cjs"], root);
    assert.equal(status, 1);
    assert.match(stderr, /needs Node 20\.19.*this is 20\.0\.0/);
  });
});

describe("Node's compile cache", () => {
  const node = linux("24");
  const cwd = folderWith({ "a.zig": "/// One.\npub const a = 1;\n" });
  const showsWith = (XDG_CACHE_HOME, TMPDIR = folderWith()) => {
    const { status, stdout, stderr } = run(node, commandLine(node, "show", "a.zig:a"), cwd, {
      XDG_CACHE_HOME,
      TMPDIR,
    });
    assert.deepEqual(readdirSync(TMPDIR), []);
    assert.deepEqual([status, stderr], [0, ""]);
    assert.match(stdout, /One\./);
  };

  it("is filled, and may be corrupt", () => {
    const caches = folderWith();
    showsWith(caches);
    const entries = readdirSync(caches, { recursive: true, encoding: "utf8" })
      .map((name) => join(caches, name))
      .filter((path) => statSync(path).isFile());
    assert.ok(entries.length > 0);
    for (const damage of [(bytes) => bytes.fill(7, 64), (bytes) => bytes.subarray(0, 30)]) {
      for (const path of entries) writeFileSync(path, damage(readFileSync(path)));
      showsWith(caches);
    }
  });

  it("may be impossible to write", () => showsWith(join(cwd, "a.zig")));

  it("is not kept where others can write", () => {
    for (const open of [".", "zig-doc-lsp"]) {
      const caches = folderWith();
      mkdirSync(join(caches, "zig-doc-lsp"));
      chmodSync(join(caches, open), 0o777);
      showsWith(caches);
      assert.deepEqual(readdirSync(join(caches, "zig-doc-lsp")), []);
    }
  });

  it("is not kept in a folder that another user made", function () {
    if (process.getuid?.() !== 0) this.skip();
    const caches = folderWith();
    mkdirSync(join(caches, "zig-doc-lsp"));
    chownSync(join(caches, "zig-doc-lsp"), 1234, 1234);
    showsWith(caches);
    assert.deepEqual(readdirSync(join(caches, "zig-doc-lsp")), []);
  });
});
