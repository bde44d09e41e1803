import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { isRunning, until } from "../lsp/proxy/support";
import { condaProgram } from "../support/conda-programs.mjs";
import { printedUnder } from "../support/manual";
import { eventually, scratchWithServers, writeFile } from "./support/scratch";

// Helix has no scripting, so it runs in a terminal of its own, and the tests read the screen.
describe("the set-up in Helix 25.07", () => {
  let scratch;
  const own = () => ["-S", join(scratch.home, "tmux"), "-f", "/dev/null"];
  const tmux = (...args: string[]) =>
    execFileSync("tmux", [...own(), ...args], {
      cwd: scratch.workspace,
      env: scratch.env,
      encoding: "utf8",
    });
  const shows = (pattern: RegExp) =>
    eventually(() => assert.match(tmux("capture-pane", "-p"), pattern));
  const press = (...keys: string[]) => tmux("send-keys", ...keys);

  /** A key that came right after Escape would be taken for one with Alt. */
  async function escape() {
    press("Escape");
    await new Promise((resolve) => setTimeout(resolve, 300));
    await shows(/ NOR /);
  }

  before(() => {
    scratch = scratchWithServers(true);
    const [setUp] = printedUnder("editors.md", "Helix");
    writeFile(join(scratch.home, ".config/helix/languages.toml"), setUp);
    tmux("new-session", "-d", "-x", "160", "-y", "40", condaProgram("hx"), "main.zig");
  });

  after(() => {
    spawnSync("tmux", [...own(), "kill-server"]);
    scratch.remove();
  });

  it("takes our setting, and shows one error for the misplaced comment", async () => {
    await shows(/● 2 /);
    press("Space", "d");
    for (const row of [/ERROR.*empty/, /ERROR.*on-test/]) await shows(row);
    await escape();
  });

  it("applies the fix, and takes ZLS's setting", async () => {
    press("11G", "Space", "a");
    await shows(/plain comment \(\/\/\)/);
    press("Enter");
    await shows(/ \/\/ Checks the answer/);
    await shows(/^● +7 /m);
  });

  it("shows one hover: the docs, and the type that ZLS resolves", async () => {
    press("/, answe", "Enter", "h", "Space", "k");
    await shows(/The answer to everything[^]*The answer to everything/);
    await shows(/Resolved_answer|comptime_int/);
    await escape();
  });

  it("types on behind the marker after Enter", async () => {
    press("3G", "A", "Enter", "Two.");
    await shows(/aside\. *\n.* 4 +\/\/\/ Two\. *\n/);
    await escape();
  });

  it("leaves no process behind", async () => {
    press(":quit!", "Enter");
    await until(() => !scratch.serverPids().some(isRunning));
  });
});
