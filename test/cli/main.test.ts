import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import { createProgram } from "../../server/src/cli/main";
import { commandScript, folderWith, runCommand } from "../support/run-command";

describe("the command", () => {
  it("prints help when it is asked to, or asked nothing", () => {
    for (const args of [[], ["--help"], ["--stdio", "-h"]]) {
      const { status, stdout } = runCommand(args);
      assert.equal(status, 0);
      assert.match(stdout, /^Usage: zig-doc-lsp[^]*check[^]*--stdio/);
    }
  });

  it("prints its version", () => {
    assert.deepEqual(runCommand(["--version"]), { status: 0, stdout: `${version}\n`, stderr: "" });
  });

  for (const [args, cause] of [
    [["chek"], /Did you mean check/],
    [["check", "--format", "xml"], /text, json, github/],
    [["check", "--fox"], /Did you mean --fix/],
    [["check", "--zig-lib-dir", "nowhere"], /does not hold std\/std\.zig/],
    [["check", "--fix", "-", "a.zig"], /must be the only path/],
  ] as const) {
    it(`exits with 4 on ${args.join(" ")}`, () => {
      const { status, stdout, stderr } = runCommand([...args]);
      assert.deepEqual([status, stdout], [4, ""]);
      assert.match(stderr, cause);
    });
  }

  it("ends quietly, with the right code, when its reader goes", async () => {
    const cwd = folderWith({ "a.zig": "/// No.\ntest {}\n".repeat(5000) });
    const command = spawn(process.execPath, [commandScript, "check", "--no-lints"], { cwd });
    let stderr = "";
    command.stderr.on("data", (chunk) => (stderr += chunk));
    command.stdout.destroy();
    assert.deepEqual([...(await once(command, "close")), stderr], [1, null, ""]);
  });

  it("has the flags that the manual gives, and no others", () => {
    const flagsIn = (text: string) => new Set(text.match(/(?<![\w-])--[a-zA-Z][\w-]+/g));
    const program = createProgram();
    const pageOf = (name: string) => (name === "check" ? "command-line.md" : "generating-docs.md");
    const read = (page: string) => readFileSync(join(__dirname, "../../docs", page), "utf8");
    const real = flagsIn(runCommand(["--help"]).stdout);
    for (const flag of real) assert.ok(flagsIn(read("command-line.md")).has(flag), flag);
    for (const command of program.commands) {
      const documented = flagsIn(read(pageOf(command.name())));
      for (const { long } of command.options) {
        real.add(long!);
        assert.ok(documented.has(long!), `${command.name()} ${long} is not in the manual`);
      }
    }
    for (const page of new Set(program.commands.map((command) => pageOf(command.name())))) {
      const ourLines = read(page).match(/^\|.*|zig-doc-lsp .*/gm) ?? [];
      for (const flag of flagsIn(ourLines.join("\n")))
        assert.ok(real.has(flag), `${page}: ${flag}`);
    }
  });
});
