import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zigLibDir } from "../conformance/support/zig";
import { LspClient } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { worksOn } from "./support/everywhere";
import { commandLine, run, windows } from "./support/platforms";

describe("the installed package, on Windows", () => {
  const platform = windows();
  worksOn(platform);

  it("finds zig.cmd on PATH, and not in the working folder", () => {
    const std = platform.path(join(zigLibDir, "std")).replaceAll("\\", "/");
    const script = { "zig.cmd": `@echo .std_dir = "${std}"\r\n` };
    const show = commandLine(platform, "show", "std.mem.eql");
    const found = run(platform, show, folderWith(), {
      WINEPATH: platform.path(folderWith(script)),
    });
    assert.match(found.stdout, /fn eql\(/, found.stderr);
    assert.match(run(platform, show, folderWith(script)).stderr, /No zig was found on PATH/);
  });

  it("expands patterns, which its shells do not", () => {
    const cwd = folderWith({ "src/a.zig": "", "src/B.ZIG": "", "src/deep/c.zig": "", "d.zig": "" });
    for (const pattern of ["src\\*.zig", `${platform.path(cwd)}\\src\\*.zig`]) {
      const { stdout, stderr } = run(platform, commandLine(platform, "check", pattern), cwd);
      assert.equal(stdout + stderr, "Checked 2 files: no problems.\n");
    }
  });

  it("waits for a reader to let go of a file that it fixes", () => {
    // The reader lets go only once the fixed text is waiting beside the file.
    const reader = `const fs = require("fs");
      const held = fs.openSync("a.zig", "r");
      const fixer = require("child_process").spawn(process.execPath, process.argv.slice(2));
      const timer = setInterval(() => {
        if (!fs.readdirSync(".").some((name) => name.endsWith(".tmp"))) return;
        clearInterval(timer);
        setTimeout(() => fs.closeSync(held), 300);
      }, 20);
      fixer.on("exit", process.exit);`;
    const cwd = folderWith({ "a.zig": "x: u8, /// Across.\n", "reader.cjs": reader });
    const fix = commandLine(platform, "check", "--fix").slice(platform.node.length);
    assert.equal(run(platform, [...platform.node, "reader.cjs", ...fix], cwd).status, 0);
    assert.equal(readFileSync(join(cwd, "a.zig"), "utf8"), "/// Across.\nx: u8,\n");
  });

  it("prefers an open buffer to the disk, in whatever case its path is spelt", async () => {
    const folder = folderWith({ "sib.zig": "/// On disk.\npub const a = 1;\n" });
    const client = new LspClient({ command: commandLine(platform, "--stdio"), env: platform.env });
    try {
      const modules = { lib: platform.path(join(folder, "sib.zig")) };
      await client.initialize({ processId: null, initializationOptions: { modules } });
      const [main, sibling] = ["main.zig", "sib.zig"].map((name) =>
        platform.uri(join(folder, name)),
      );
      client.open(sibling.replace("Z:", "z%3A"), "/// In the editor.\npub const a = 1;\n");
      client.open(main, 'const b = @import("Sib.zig").a;\nconst c = @import("lib").a;\n');
      assert.match((await client.hover(main, 0, 29)).contents.value, /In the editor/);
      assert.match((await client.hover(main, 1, 25)).contents.value, /In the editor/);
    } finally {
      await client.stop();
    }
  });
});
