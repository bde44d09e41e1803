import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildScript } from "../generate/html/support";
import { folderWith, runCommand } from "../support/run-command";

function project(options: object) {
  const cwd = folderWith({
    "zig-doc-lsp.json": JSON.stringify(options),
    "build.zig": buildScript("loom"),
    "src/root.zig": '/// Weaves.\npub const width = 48;\npub const jam = @import("jam.zig").jam;\n',
    "src/jam.zig": "pub fn jam() void {}\n",
    "docs/start.md": "# Start\n\nFrom the right.\n",
  });
  return { cwd, run: (...args: string[]) => runCommand(args, { cwd }) };
}

describe("the options in zig-doc-lsp.json", () => {
  it("stand for flags, from any folder, and a flag wins", () => {
    const { cwd, run } = project({
      doc: {
        format: "html",
        output: "site",
        guides: ["docs/start.md"],
        exclude: ["jam.zig"],
        source: false,
      },
      coverage: { follow: true, failUnder: 100 },
    });
    assert.equal(runCommand(["doc"], { cwd: join(cwd, "src") }).status, 0);
    assert.match(readFileSync(join(cwd, "site/start.html"), "utf8"), /From the right/);
    assert.doesNotMatch(readFileSync(join(cwd, "site/api.md"), "utf8"), /jam|48/);
    assert.match(run("doc", "src/root.zig", "-f", "markdown", "--source").stdout, /width = 48/);
    assert.equal(run("coverage").status, 0);
    assert.equal(run("coverage", "--exclude", "other.zig").status, 1);
  });

  it("name no file outside the project", () => {
    const outside = folderWith({ "secret.md": "# Secret\n" });
    const { cwd, run } = project({
      doc: {
        guides: [join(outside, "secret.md"), "../secret.md", "link.md"],
        output: "out/api.md",
      },
    });
    symlinkSync(join(outside, "secret.md"), join(cwd, "link.md"));
    symlinkSync(outside, join(cwd, "out"));
    const { status, stderr } = run("doc", "-f", "html", "-o", "site");
    assert.equal(status, 0);
    assert.equal(
      stderr.match(/zig-doc-lsp\.json:1:\d+: each of "guides" must be a relative/g).length,
      2,
    );
    assert.match(stderr, /link\.md is left out/);
    assert.ok(!readdirSync(join(cwd, "site")).some((name) => /secret|link/.test(name)));
    assert.match(run("doc", "src/root.zig").stdout, /Weaves/);
    assert.ok(!existsSync(join(outside, "api.md")));
  });
});
