import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zigLibDir } from "../../conformance/support/zig";
import { LspClient } from "../../support/lsp-client";
import { folderWith } from "../../support/run-command";
import { commandLine, installation, root, run, type Platform } from "./platforms";

/** A copy of the example project, with one more file whose comment is misplaced. */
function project(): string {
  const folder = folderWith({ "src/extra.zig": "x: u8, /// Across.\r\n" });
  cpSync(join(root, "examples"), folder, { recursive: true });
  return folder;
}

/** What the installed package must do on any platform. */
export function worksOn(platform: Platform): void {
  const lib = ["--zig-lib-dir", platform.path(zigLibDir)];
  const command = (cwd, ...args) => run(platform, commandLine(platform, ...args), cwd);

  it("checks and fixes a project", () => {
    const cwd = project();
    const { status, stdout, stderr } = command(cwd, "check", "--fix", "--format=json", ...lib);
    assert.deepEqual([status, stderr], [0, ""]);
    assert.ok(
      JSON.parse(stdout).some(({ code }) => code === "broken-reference"),
      stdout,
    );
    assert.equal(readFileSync(join(cwd, "src/extra.zig"), "utf8"), "/// Across.\r\nx: u8,\r\n");
  });

  it("generates docs, and finds them current", () => {
    const cwd = project();
    const args = ["doc", "src/root.zig", "--follow", "-o", "api", ...lib];
    assert.equal(command(cwd, ...args).status, 0);
    assert.match(readFileSync(join(cwd, "api/root.md"), "utf8"), /\]\(duration\.md/);
    assert.equal(command(cwd, ...args, "--check").status, 0);
  });

  it("shows a declaration of std", () => {
    const { status, stdout } = command(folderWith(), "show", "std.ArrayList.append", ...lib);
    assert.equal(status, 0);
    assert.match(stdout, /fn append\(/);
  });

  it("is a library, for both kinds of module", () => {
    const use = 'check({ text: "/// Lost." }).then(([{ code }]) => console.log(code));';
    writeFileSync(join(installation(), "use.mjs"), `import { check } from "zig-doc-lsp"; ${use}`);
    writeFileSync(
      join(installation(), "use.cjs"),
      `const { check } = require("zig-doc-lsp"); ${use}`,
    );
    for (const script of ["use.mjs", "use.cjs"]) {
      const result = run(platform, [...platform.node, script], installation());
      assert.deepEqual(result, { status: 0, stdout: "unattached\n", stderr: "" });
    }
  });

  it("serves hovers and diagnostics", async () => {
    const client = new LspClient({
      command: commandLine(platform, "--stdio", ...lib),
      env: platform.env,
    });
    try {
      await client.initialize({ processId: null });
      const uri = platform.uri(join(project(), "src/new.zig"));
      client.open(
        uri,
        'const a = @import("std").mem.eql;\nconst b = @import("root.zig");\n/// See `b.gone`.\nconst c = 1;\n',
      );
      assert.match((await client.hover(uri, 0, 30)).contents.value, /fn eql\(/);
      const [{ code }] = await client.diagnostics(uri, (found) => found.length > 0);
      assert.equal(code, "broken-reference");
    } finally {
      await client.stop();
    }
    assert.equal(await client.exited, 0);
  });
}
