import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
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
  const showsWith = (TMPDIR) => {
    const { status, stdout, stderr } = run(node, commandLine(node, "show", "a.zig:a"), cwd, {
      TMPDIR,
    });
    assert.deepEqual([status, stderr], [0, ""]);
    assert.match(stdout, /One\./);
  };

  it("is filled, and may be corrupt", () => {
    const temporary = folderWith();
    showsWith(temporary);
    const entries = readdirSync(temporary, { recursive: true, encoding: "utf8" })
      .map((name) => join(temporary, name))
      .filter((path) => statSync(path).isFile());
    assert.ok(entries.length > 0);
    for (const damage of [(bytes) => bytes.fill(7, 64), (bytes) => bytes.subarray(0, 30)]) {
      for (const path of entries) writeFileSync(path, damage(readFileSync(path)));
      showsWith(temporary);
    }
  });

  it("may be impossible to write", () => showsWith(join(cwd, "a.zig")));
});
